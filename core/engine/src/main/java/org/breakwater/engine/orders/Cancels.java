package org.breakwater.engine.orders;

import java.util.Comparator;
import java.util.List;
import org.breakwater.engine.auctions.Auctions;
import org.breakwater.engine.book.Legs;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.book.Stops;
import org.breakwater.engine.matching.Matching;
import org.breakwater.engine.matching.Promises;
import org.breakwater.engine.matching.Reports;
import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.Price;

/** Takes orders out of the market, wherever their size is. */
public record Cancels(Matching matching, Promises promises, Auctions auctions, Reports reports) {
    private static final Comparator<Order> OLDEST_FIRST = Comparator.comparingLong(order -> order.number());

    public void cancel(Order order, CancelReason reason) {
        cancelSize(order, reason);
        leaveAuction(order);
    }

    /**
     * Oldest first. Auctions end only afterwards, so that a response among these goes for this reason and not for that.
     */
    public void cancelAll(List<Order> orders, CancelReason reason) {
        orders.sort(OLDEST_FIRST);
        orders.forEach(order -> cancelSize(order, reason));
        orders.stream().filter(order -> order.isResponse()).forEach(this::leaveAuction);
        orders.forEach(this::leaveAuction);
    }

    private void cancelSize(Order order, CancelReason reason) {
        promises.beforeWithdrawal(order);
        if (order.open() == 0) {
            return;
        }
        order.beforeChange();
        order.cancelOnReturn(reason);
        if (order.stop() != Price.NONE) {
            Stops.remove(order);
        }
        Legs legs = order.legs();
        if (legs != null) {
            legs.lift();
        }
        matching.lift(order);
        if (order.incoming() > 0) {
            matching.cancelIncoming(order, reason);
        } else {
            reports.cancelPending(order, reason);
        }
    }

    private void leaveAuction(Order order) {
        if (order.auction() != 0) {
            auctions.withdraw(order);
        }
    }
}
