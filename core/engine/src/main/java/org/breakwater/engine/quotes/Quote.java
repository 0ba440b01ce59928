package org.breakwater.engine.quotes;

import org.breakwater.engine.book.Book;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.messages.Capacity;
import org.breakwater.engine.messages.Price;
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

    /** A Valid Width Quote, which is what counts in an opening. One with no bid is taken to bid nothing. */
    public boolean hasValidWidth() {
        return ask.resting > 0 && isValidWidth(bid.resting > 0 ? bid.price : 0, ask.price);
    }

    public static boolean isValidWidth(long bid, long ask) {
        long dollars = Price.DOLLAR;
        int cents = bid < 2 * dollars
                ? 25
                : bid <= 5 * dollars ? 40 : bid <= 10 * dollars ? 50 : bid < 20 * dollars ? 80 : 100;
        return ask - bid <= cents * Price.CENT;
    }

    private static Order newSide(Port port, Identifier badge, Book book, Side side) {
        Order order = new Order(port, badge, book, badge.asId());
        order.side = side;
        order.capacity = Capacity.MARKET_MAKER;
        order.isQuote = true;
        return order;
    }
}
