package org.breakwater.engine.orders;

import org.breakwater.engine.book.Book;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.book.Stops;
import org.breakwater.engine.matching.Matching;
import org.breakwater.engine.matching.Numbers;
import org.breakwater.engine.matching.Reports;
import org.breakwater.engine.messages.AddLiquidity;
import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.reference.RuleChange;
import org.breakwater.engine.routing.Balance;

/** The two order types that must not trade when they arrive. */
public record Waiting(Numbers numbers, Matching matching, Balance balance, Reports reports) {
    /** Triggers each stop that the book's prices or its latest trades have reached, unless a limit state holds them. */
    public void trigger(Book book, OrderPath path) {
        Stops stops = book.stops();
        if (stops == null) {
            return;
        }
        if (!book.isInLimitState()) {
            stops.due().forEach(order -> path.enter(order, Arrival.STOP));
            return;
        }
        for (Order order : stops.reached()) {
            if (book.venue.follows(RuleChange.REACHED_STOP_IS_HELD)) {
                stops.hold(order);
            }
        }
    }

    void forStop(Order order) {
        if (order.book().isTrading() && Stops.isReached(order, order.book().lastPrice)) {
            matching.cancelIncoming(order, CancelReason.STOP_REACHED);
        } else {
            order.takePriority(numbers.nextPriority());
            Stops.add(order);
        }
    }

    /**
     * Add-liquidity-only: it is cancelled, or put one tick behind, if it would lock or cross this book or an away
     * market.
     */
    void toBeTaken(Order order) {
        Book book = order.book();
        long here = book.bestPrice(order.side().opposite());
        long facing =
                order.isIso() ? here : order.side().better(here, book.away().facing(order.side()));
        if (order.side().takes(facing, order.price())) {
            long inside = facing - order.side().rank(Price.CENT);
            long behind = book.venue.rules().pennyOrders() ? inside : book.displayed(order.side(), inside);
            if (order.addLiquidity() == AddLiquidity.CANCEL || !book.accepts(behind)) {
                matching.cancelIncoming(order, CancelReason.WOULD_TAKE);
                return;
            }
            order.reprice(behind);
            reports.repriced(order);
        }
        reports.priced(order);
        balance.rest(order);
    }
}
