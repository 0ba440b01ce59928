package org.breakwater.engine.book;

import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.reference.Identifier;

/** What the rules read of a quote, whether it is {@linkplain PackedQuote packed} or {@linkplain Quote unpacked}. */
public interface QuoteView {
    Identifier badge();

    /** {@link Price#NONE} if that side has nothing on the book. */
    long restingPrice(Side side);

    int resting(Side side);

    /** A Valid Width Quote, which is what counts in an opening. */
    default boolean hasValidWidth() {
        return isValidWidth(restingPrice(Side.BUY), restingPrice(Side.SELL));
    }

    /** It needs an offer. With no bid it is taken to bid nothing. */
    static boolean isValidWidth(long bidOrNone, long ask) {
        long bid = Math.max(0, bidOrNone);
        long dollars = Price.DOLLAR;
        int cents = bid < 2 * dollars
                ? 25
                : bid <= 5 * dollars ? 40 : bid <= 10 * dollars ? 50 : bid < 20 * dollars ? 80 : 100;
        return ask != Price.NONE && ask - bid <= cents * Price.CENT;
    }
}
