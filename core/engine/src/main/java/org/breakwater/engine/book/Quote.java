package org.breakwater.engine.book;

import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.reference.Identifier;
import org.breakwater.engine.reference.Port;
import org.jspecify.annotations.Nullable;

/** A quote that has been unpacked: each side is an order, which the rules treat like any other. */
public final class Quote {
    final Order bid;
    final Order ask;
    int slot;
    /** In its book's list, or among the spares. */
    @Nullable
    Quote next;

    Quote(Port port, Identifier badge, Book book) {
        bid = book.books().levels.newOrder(port, badge, book, /* quote= */ true);
        ask = book.books().levels.newOrder(port, badge, book, /* quote= */ true);
    }

    public static boolean isValidWidth(long bid, long ask) {
        long dollars = Price.DOLLAR;
        int cents = bid < 2 * dollars
                ? 25
                : bid <= 5 * dollars ? 40 : bid <= 10 * dollars ? 50 : bid < 20 * dollars ? 80 : 100;
        return ask - bid <= cents * Price.CENT;
    }

    public Order side(Side side) {
        return side == Side.BUY ? bid : ask;
    }

    /** A Valid Width Quote, which is what counts in an opening. One with no bid is taken to bid nothing. */
    boolean hasValidWidth() {
        return ask.resting > 0 && isValidWidth(bid.resting > 0 ? bid.price : 0, ask.price);
    }
}
