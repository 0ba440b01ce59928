package org.breakwater.engine.book;

import org.breakwater.engine.reference.Identifier;
import org.breakwater.engine.reference.Port;

/**
 * The live orders that each port has for each identifier in each {@link Instrument}. They let a removal find what it
 * must take from one book, however much else is there. An instrument's holdings are in a chain.
 */
final class Holdings {
    static final int NONE = -1;

    private static final int OWNER = 0;
    private static final int NEXT = 1;
    private static final int LONGS = 2;

    /** By holding, newest first. */
    final Lists orders = new Lists();

    private final Longs entries = new Longs();
    private int made;
    private int spare = NONE;

    int find(Instrument instrument, Port port, Identifier identifier) {
        long owner = Slots.pair(port.number(), identifier.number());
        int holding = instrument.firstHolding;
        while (holding != NONE && entries.get(holding * LONGS + OWNER) != owner) {
            holding = next(holding);
        }
        return holding;
    }

    int next(int holding) {
        return (int) entries.get(holding * LONGS + NEXT);
    }

    void add(Order order, Instrument instrument) {
        int holding = find(instrument, order.port, order.identifier);
        if (holding == NONE) {
            holding = take();
            entries.set(holding * LONGS + OWNER, Slots.pair(order.port.number(), order.identifier.number()));
            entries.set(holding * LONGS + NEXT, instrument.firstHolding);
            instrument.firstHolding = holding;
        }
        order.holding = holding;
        instrument.orders++;
        orders.reserve(made, order.handle + 1);
        orders.addFirst(holding, order.handle);
    }

    void remove(Order order) {
        orders.remove(order.handle);
        Instrument instrument = order.instrument();
        instrument.orders--;
        int holding = order.holding;
        if (orders.first(holding) >= 0) {
            return;
        }
        if (instrument.firstHolding == holding) {
            instrument.firstHolding = next(holding);
        } else {
            int before = instrument.firstHolding;
            while (next(before) != holding) {
                before = next(before);
            }
            entries.set(before * LONGS + NEXT, next(holding));
        }
        entries.set(holding * LONGS + NEXT, spare);
        spare = holding;
    }

    private int take() {
        int holding = spare;
        if (holding != NONE) {
            spare = next(holding);
            return holding;
        }
        entries.reserve((made + 1) * LONGS);
        return made++;
    }
}
