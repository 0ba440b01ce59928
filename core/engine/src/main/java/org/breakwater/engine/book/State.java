package org.breakwater.engine.book;

import java.util.List;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.reference.Edition;
import org.breakwater.engine.reference.ReferenceData;

/** What the rules share: the listings, the books, and the orders in them. */
public final class State {
    public final ReferenceData reference;
    public final Books books = new Books();
    public final LiveOrders live = new LiveOrders();
    public final Blocks blocks = new Blocks();
    public final UsedIds usedIds = new UsedIds();
    public final Numbers numbers = new Numbers();

    public State(List<Edition> editions) {
        reference = new ReferenceData(editions);
    }

    /** The order that a piece of saved state names. */
    public Order savedOrder(int port, ClientId id) {
        Order order = live.find(reference.ports.get(port), id);
        if (order == null) {
            throw new IllegalArgumentException("the state names an order " + id + ", which it does not hold");
        }
        return order;
    }
}
