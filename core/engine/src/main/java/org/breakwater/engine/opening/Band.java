package org.breakwater.engine.opening;

import org.breakwater.engine.book.Book;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;

/** The prices from a bid to an offer, either of which may be absent. */
record Band(long low, long high) {
    static final Band ANY_PRICE = new Band(Price.NONE, Price.NONE);

    boolean isAbsent() {
        return low == Price.NONE && high == Price.NONE;
    }

    boolean isCrossed() {
        return low != Price.NONE && high != Price.NONE && low > high;
    }

    boolean contains(long price) {
        return Side.SELL.takes(price, low) && Side.BUY.takes(price, high);
    }

    /** The tighter of two. */
    Band within(Band other) {
        return new Band(Side.SELL.better(low, other.low), Side.BUY.better(high, other.high));
    }

    /** The prices between its two ends, whichever is the higher. */
    Band uncrossed() {
        return isCrossed() ? new Band(/* low= */ high, /* high= */ low) : this;
    }

    /** The narrowest that holds both. */
    Band around(Band other) {
        return new Band(
                Math.min(low, other.low),
                high == Price.NONE || other.high == Price.NONE ? Price.NONE : Math.max(high, other.high));
    }

    /** The nearest price in it. A crossed band has none, and leaves the price alone. */
    long clip(long price) {
        return price == Price.NONE || isCrossed() ? price : Side.BUY.better(Side.SELL.better(price, low), high);
    }

    /** As far as the last whole increment. */
    Band widened(long amount, Book book) {
        return new Band(
                low == Price.NONE || low <= amount ? Price.NONE : book.displayed(Side.SELL, low - amount),
                high == Price.NONE ? Price.NONE : book.displayed(Side.BUY, high + amount));
    }
}
