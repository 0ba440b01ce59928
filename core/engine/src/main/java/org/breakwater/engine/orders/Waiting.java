package org.breakwater.engine.orders;

import java.util.List;
import org.breakwater.engine.book.Book;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.book.Stops;
import org.breakwater.engine.matching.Matching;
import org.breakwater.engine.matching.Numbers;
import org.breakwater.engine.matching.Reports;
import org.breakwater.engine.messages.AddLiquidity;
import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.protections.TradeRange;
import org.breakwater.engine.risk.PriceProtection;

/** The two order types that must not trade when they arrive. */
public final class Waiting {
    private final Numbers numbers;
    private final Matching matching;
    private final Reports reports;

    public Waiting(Numbers numbers, Matching matching, Reports reports) {
        this.numbers = numbers;
        this.matching = matching;
        this.reports = reports;
    }

    /**
     * Triggers each stop that the book's prices or its latest trades have reached. Each is checked, and takes the path,
     * as a new order.
     */
    public void trigger(Book book, OrderPath path) {
        List<Order> reached = book.stops == null ? List.of() : book.stops.reached();
        if (book.isInLimitState()) {
            return;
        }
        for (Order order : reached) {
            long stop = order.stop();
            Stops.remove(order);
            order.trigger();
            TradeRange.onReceipt(order);
            reports.triggered(order, stop);
            if (PriceProtection.allows(book, order.side(), order.price())) {
                path.work(order);
            } else {
                matching.cancelIncoming(order, CancelReason.PRICE_PROTECTION);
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
        long here = book.facing(order.side()).bestPrice();
        long facing = order.isIso() ? here : order.side().better(here, book.away.facing(order.side()));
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
        matching.rest(order);
    }
}
