package org.breakwater.engine.orders;

import org.breakwater.engine.book.Book;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.book.Stops;
import org.breakwater.engine.matching.Matching;
import org.breakwater.engine.matching.Numbers;
import org.breakwater.engine.matching.Reports;
import org.breakwater.engine.matching.Turn;
import org.breakwater.engine.messages.AddLiquidity;
import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.reference.RuleChange;
import org.breakwater.engine.routing.Balance;
import org.breakwater.engine.work.Budget;

/** The two order types that must not trade when they arrive. */
public record Waiting(Numbers numbers, Matching matching, Balance balance, Budget budget, Turn turn, Reports reports) {
    /**
     * Triggers each stop that the book's prices or its latest trades have reached, oldest first, unless a limit state
     * holds them. Those that they reach in their turn wait for the next call.
     */
    public void trigger(Book book, OrderPath path) {
        Stops stops = book.stops();
        boolean isHeld = book.isInLimitState();
        if (stops == null || ((isHeld || !stops.isTriggering()) && !holdReached(book, stops))) {
            return;
        }
        while (!isHeld && stops.nextToTrigger() != null && turn.isFree(book)) {
            Order order = stops.nextToTrigger();
            if (order != null && !turn.mustPause(book)) {
                path.enter(order, Arrival.STOP);
                budget.step();
            }
        }
    }

    /** V3: after a ruling, sends back to waiting the held stops that no longer have a reason. */
    public void reviewHeld(Book book) {
        book.beforeChange();
        for (Stops stops = book.stops(); stops != null && stops.isInDoubt() && !turn.mustPause(book); ) {
            stops.reviewNext();
            budget.look(4);
        }
    }

    void forStop(Order order) {
        if (order.book().isTrading() && Stops.isReached(order, order.book().lastPrice)) {
            matching.cancelIncoming(order, CancelReason.STOP_REACHED);
        } else {
            order.takePriority(numbers.nextPriority());
            Stops.add(order, numbers.comingTrade());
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

    /** False if it has had to pause. */
    private boolean holdReached(Book book, Stops stops) {
        boolean keeps = !book.isInLimitState() || book.venue.follows(RuleChange.REACHED_STOP_IS_HELD);
        book.beforeChange();
        for (Order order = stops.nextReached(); keeps && order != null; order = stops.nextReached()) {
            if (turn.mustPause(book)) {
                return false;
            }
            stops.hold(order);
            budget.look(4);
        }
        stops.endLook(!book.isInLimitState());
        return true;
    }
}
