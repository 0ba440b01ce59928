package org.breakwater.engine.quotes;

import org.breakwater.engine.book.Book;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.messages.Capacity;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.reference.Identifier;
import org.breakwater.engine.reference.Port;

/** A badge's place in one book. It is kept for reuse when both sides are gone. */
public final class Quote {
    final Order bid;
    final Order ask;

    Quote(Port port, Identifier badge, Book book) {
        bid = newSide(port, badge, book, Side.BUY);
        ask = newSide(port, badge, book, Side.SELL);
    }

    public Order side(Side side) {
        return side == Side.BUY ? bid : ask;
    }

    private static Order newSide(Port port, Identifier badge, Book book, Side side) {
        Order order = new Order(port, badge, book);
        order.id.set(badge.name());
        order.side = side;
        order.capacity = Capacity.MARKET_MAKER;
        order.isQuote = true;
        return order;
    }
}
