package org.breakwater.engine.matching;

import org.breakwater.engine.book.Book;
import org.breakwater.engine.book.Books;
import org.breakwater.engine.book.Line;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.Share;
import org.breakwater.engine.reference.Identifier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the promise to an order that must fill whole, or to a minimum, when it has too many trades for one input. It
 * has been found fillable, and so size that it cannot do without trades with it in place of leaving the book (V14).
 */
public record Promises(Books books, Matching matching) {
    /** How much of a resting order a promised one cannot do without. */
    public int neededOf(Order resting) {
        Order taker = takerFrom(resting);
        if (taker == null) {
            return 0;
        }
        Line line = resting.book().line();
        // Nothing joins a busy book, so what is spare only shrinks, and is seldom counted again.
        if (resting.resting() > line.spare && !line.hasNoSpare) {
            line.spare = Math.max(0, matching.sizeWithin(taker, line.promisedLimit, Long.MAX_VALUE) - taker.owed());
            line.hasNoSpare = line.spare == 0;
        }
        return (int) Math.min(taker.owed(), Math.max(0, resting.resting() - line.spare));
    }

    /** For an order that is about to leave its book. It may be filled. */
    public void beforeWithdrawal(Order order) {
        if (order.isPromised()) {
            keep(order.book());
        }
        Order taker = takerFrom(order);
        if (taker != null) {
            int needed = neededOf(order);
            order.book().line().spare = Math.max(0, order.book().line().spare - order.resting());
            if (needed > 0) {
                matching.fills.fill(
                        taker,
                        order,
                        order.price(),
                        needed,
                        order.book().venue.rules().proRata() ? Share.PRO_RATA : Share.TIME,
                        0);
            }
        }
    }

    /** The same for a badge's quote. */
    public void beforeWithdrawal(Identifier badge, Book book) {
        Order taker = book.promised();
        Order side = taker == null ? null : book.sideOfQuote(badge, taker.side().opposite());
        if (side != null) {
            beforeWithdrawal(side);
        }
    }

    /** For a book that is about to stop trading: all the trades are made now. */
    public void keep(Book book) {
        Order taker = book.promised();
        if (taker != null) {
            matching.tradeAtOnce(taker, book.line().promisedLimit);
        }
        if (taker != null && taker.incoming() > 0) {
            matching.cancelIncoming(taker, CancelReason.IOC);
        }
    }

    public void keepAll() {
        books.withPromises().forEach(this::keep);
    }

    private static @Nullable Order takerFrom(Order resting) {
        Order taker = resting.resting() > 0 ? resting.book().promised() : null;
        return taker != null
                        && taker.side() != resting.side()
                        && taker.side().takes(resting.price(), resting.book().line().promisedLimit)
                        && !(taker.identifier().isBadge() && taker.identifier().isSelf(resting.identifier()))
                ? taker
                : null;
    }
}
