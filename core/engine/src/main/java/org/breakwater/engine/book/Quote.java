package org.breakwater.engine.book;

import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.reference.Identifier;
import org.breakwater.engine.reference.Port;
import org.jspecify.annotations.Nullable;

/** A quote that has been unpacked: each side is an order, which the rules treat like any other. */
public final class Quote implements QuoteView {
    final Order bid;
    final Order ask;
    int slot;
    /** In its book's list, or among the spares. */
    @Nullable
    Quote next;

    Quote(Port port, Identifier badge, Book book) {
        bid = book.books().levels.newOrder(port, badge, book, Order.Kind.QUOTE_SIDE);
        ask = book.books().levels.newOrder(port, badge, book, Order.Kind.QUOTE_SIDE);
    }

    public Order side(Side side) {
        return side == Side.BUY ? bid : ask;
    }

    @Override
    public Identifier badge() {
        return bid.identifier;
    }

    @Override
    public long restingPrice(Side side) {
        return side(side).resting > 0 ? side(side).price : Price.NONE;
    }

    @Override
    public int resting(Side side) {
        return side(side).resting;
    }
}
