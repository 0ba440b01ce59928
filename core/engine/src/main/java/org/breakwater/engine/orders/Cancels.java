package org.breakwater.engine.orders;

import java.util.Comparator;
import java.util.List;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.matching.Matching;
import org.breakwater.engine.messages.CancelReason;

/** Takes orders out of the market, wherever their size is. */
public final class Cancels {
    private static final Comparator<Order> OLDEST_FIRST = Comparator.comparingLong(order -> order.number);

    private final Matching matching;

    public Cancels(Matching matching) {
        this.matching = matching;
    }

    public void cancel(Order order, CancelReason reason) {
        matching.lift(order);
        matching.cancelIncoming(order, reason);
    }

    /** Oldest first. */
    public void cancelAll(List<Order> orders, CancelReason reason) {
        orders.sort(OLDEST_FIRST);
        for (Order order : orders) {
            cancel(order, reason);
        }
    }
}
