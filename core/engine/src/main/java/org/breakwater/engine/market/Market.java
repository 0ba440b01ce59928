package org.breakwater.engine.market;

import org.breakwater.engine.book.Books;
import org.breakwater.engine.book.LiveOrders;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.matching.Numbers;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.protections.Blocks;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.engine.work.Backlog;
import org.breakwater.engine.work.Budget;

/**
 * The listings, the books and the orders in them, with who is blocked, the numbers given out so far, and the work that
 * is left over.
 */
public final class Market {
    public static final int ALL_ANNOUNCED = Integer.MAX_VALUE;

    public final ReferenceData reference = new ReferenceData();
    public final Budget budget = new Budget(reference);
    public final Backlog backlog = new Backlog(budget);
    public final Books books = new Books(reference, backlog);
    public final LiveOrders live = new LiveOrders(books, budget);
    public final Blocks blocks = new Blocks();
    public final Numbers numbers = new Numbers();

    /** The day's directory has yet to reach the series with this number. */
    public int unannounced = ALL_ANNOUNCED;

    /** The order that a piece of saved state names. */
    public Order savedOrder(int port, ClientId id) {
        Order order = live.find(reference.ports.get(port), id);
        if (order == null) {
            throw new IllegalArgumentException("the state names an order " + id + ", which it does not hold");
        }
        return order;
    }
}
