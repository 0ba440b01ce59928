package org.breakwater.engine.book;

import static java.util.Objects.requireNonNull;

import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.reference.ReferenceData;

/** What the rules share: the listings, the books, and the orders in them. */
public final class State {
    public final ReferenceData reference = new ReferenceData();
    public final Books books = new Books();
    public final LiveOrders live = new LiveOrders();
    public final Blocks blocks = new Blocks();
    public final UsedIds usedIds = new UsedIds();
    public final Numbers numbers = new Numbers();

    /** Writes what a snapshot needs to find a live order again. */
    public void saveName(Encoder out, Order order) {
        out.put(order.port.number()).put(order.id);
    }

    public Order namedOrder(Decoder in) {
        Port port = reference.ports.get(in.takeInt());
        ClientId id = new ClientId();
        in.take(id);
        return requireNonNull(live.find(port, id), "a snapshot names an order that it does not hold");
    }
}
