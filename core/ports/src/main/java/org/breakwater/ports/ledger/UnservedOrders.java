package org.breakwater.ports.ledger;

import org.breakwater.engine.book.Order;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.Traded;
import org.breakwater.ports.wire.OwnOrders;
import org.breakwater.sequencer.output.Entry;
import org.breakwater.sequencer.output.Publisher;

/**
 * Keeps the tickets of a protocol that has no publisher, such as the console's, since drop copies and the ledger read
 * every order's.
 */
public final class UnservedOrders implements Publisher {
    private final Protocol protocol;
    private final OwnOrders orders;

    public UnservedOrders(Entry entry, Protocol protocol) {
        this.protocol = protocol;
        orders = new OwnOrders(entry, protocol, new OwnOrders.Reporter() {});
    }

    @Override
    public String name() {
        return "the orders of " + protocol.label();
    }

    @Override
    public void beginDay() {
        orders.beginDay();
    }

    @Override
    public void save(Encoder out) {}

    @Override
    public void restore(Decoder saved) {}

    @Override
    public void onEvent(Event event) {}

    @Override
    public void onOrderEvent(Event event, Order order) {
        orders.onOrderEvent(event, order);
    }

    @Override
    public void onTraded(Traded trade, Order buy, Order sell) {
        orders.onTraded(trade, buy, sell);
    }
}
