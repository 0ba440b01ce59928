package org.breakwater.engine.book;

import java.util.Arrays;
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

    private long[] entries = new long[64 * LONGS];
    private int made;
    private int spare = NONE;

    int find(Instrument instrument, Port port, Identifier identifier) {
        long owner = Slots.pair(port.number(), identifier.number());
        int holding = instrument.firstHolding;
        while (holding != NONE && entries[holding * LONGS + OWNER] != owner) {
            holding = next(holding);
        }
        return holding;
    }

    int next(int holding) {
        return (int) entries[holding * LONGS + NEXT];
    }

    void add(Order order, Instrument instrument) {
        int holding = find(instrument, order.port, order.identifier);
        if (holding == NONE) {
            holding = take();
            entries[holding * LONGS + OWNER] = Slots.pair(order.port.number(), order.identifier.number());
            entries[holding * LONGS + NEXT] = instrument.firstHolding;
            instrument.firstHolding = holding;
        }
        order.holding = holding;
        orders.reserve(made, order.handle + 1);
        orders.addFirst(holding, order.handle);
    }

    void remove(Order order) {
        orders.remove(order.handle);
        int holding = order.holding;
        if (orders.first(holding) >= 0) {
            return;
        }
        Instrument instrument = order.instrument();
        if (instrument.firstHolding == holding) {
            instrument.firstHolding = next(holding);
        } else {
            int before = instrument.firstHolding;
            while (next(before) != holding) {
                before = next(before);
            }
            entries[before * LONGS + NEXT] = next(holding);
        }
        entries[holding * LONGS + NEXT] = spare;
        spare = holding;
    }

    private int take() {
        int holding = spare;
        if (holding != NONE) {
            spare = next(holding);
            return holding;
        }
        entries = made * LONGS < entries.length ? entries : Arrays.copyOf(entries, 2 * entries.length);
        return made++;
    }
}
