package org.breakwater.engine.opening;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Supplier;
import org.breakwater.engine.book.Book;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.matching.Matching;
import org.breakwater.engine.matching.Reports;
import org.breakwater.engine.matching.Turn;
import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.Phase;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.orders.OrderPath;
import org.breakwater.engine.protections.TradeRange;
import org.breakwater.engine.routing.Router;
import org.breakwater.engine.work.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Step 7: trades a series at its one opening price, clears away what was only for the opening, and lets it trade on.
 * Each part goes on from where it finds the book, and does nothing once that is busy, so a long opening can pause
 * anywhere.
 */
public record OpeningTrade(
        Matching matching, Router router, OrderPath path, Budget budget, Turn turn, Reports reports) {
    /** False if it has had to pause. With no price there is no trade. */
    boolean uncross(Opening opening) {
        Book book = opening.book;
        // The depth feed shows orders and quotes in the order of their queues, for which the quotes must be unpacked.
        boolean needsQueues = Interest.isCrossed(book) || (book.status.display != null && book.hasOrders());
        List<Order> wideQuotes = needsQueues ? book.wideQuotes() : List.of();
        wideQuotes.forEach(matching::lift);
        if (opening.price != Price.NONE) {
            trade(opening);
        }
        cancelWhile(
                book,
                () -> book.perishables() == null ? null : book.perishables().firstOpeningOnly());
        wideQuotes.forEach(matching::putBack);
        return !book.isBusy() && new Leftovers(book, wideQuotes, matching, budget, turn).lineUp();
    }

    void open(Book book) {
        book.enter(Phase.TRADING);
        reports.phaseChanged(book);
        path.enterLeftovers(book);
        book.touch();
    }

    /** With routing: better away quotes, this book, and then away quotes at the price. */
    private void trade(Opening opening) {
        Book book = opening.book;
        OpeningCross cross = new OpeningCross(opening, matching, turn);
        if (!opening.isPriced) {
            route(opening, 1);
            if (book.isBusy()) {
                return;
            }
            // What could not be routed must still not trade through an away market.
            opening.price = new Band(book.away().facing(Side.SELL), book.away().facing(Side.BUY)).clip(opening.price);
            opening.isPriced = true;
            cross.begin();
        }
        cross.goOn();
        route(opening, 0);
        for (Side side : Side.values()) {
            cancelWhile(
                    book,
                    () -> opening.routes && side.rank(book.bestPrice(side)) > side.rank(opening.price)
                            ? requireNonNull(book.side(side).best()).oldest()
                            : null);
        }
        opening.price = book.isBusy() ? opening.price : Price.NONE;
    }

    /** To away quotes that are this much better than the price, or more. */
    private void route(Opening opening, long better) {
        Book book = opening.book;
        for (Side side : Side.values()) {
            long limit = opening.price - side.rank(better);
            while (opening.routes && !book.isBusy() && side.takes(book.away().facing(side), limit)) {
                Order order = book.side(side).firstRoutable(opening.price);
                if (order == null) {
                    break;
                }
                matching.lift(order);
                TradeRange.onOpening(order, opening.price);
                router.sweep(order, limit);
                if (order.incoming() > 0) {
                    matching.putBack(order);
                }
                turn.mustPause(book);
            }
        }
    }

    private void cancelWhile(Book book, Supplier<@Nullable Order> next) {
        for (Order order = next.get(); order != null && !turn.mustPause(book); order = next.get()) {
            budget.step();
            order.cancelOnReturn(CancelReason.OPENING);
            matching.cancelHere(order, CancelReason.OPENING);
        }
    }
}
