package org.breakwater.engine.risk;

import org.breakwater.engine.book.Book;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;

/** The checks on an order's price against the market, which apply in continuous trading. */
public final class PriceProtection {
    private static final long WIDEST_FOR_MARKET_ORDERS = 5 * Price.DOLLAR;

    private PriceProtection() {}

    /**
     * A price on the bound passes, and so does any with no price to be compared with. In a busy book it is checked at
     * its turn.
     */
    public static boolean allows(Book book, Side side, long price) {
        if (!book.isTrading() || book.isBusy()) {
            return true;
        }
        if (price == Price.NONE) {
            long bid = book.nationalBest(Side.SELL);
            long ask = book.nationalBest(Side.BUY);
            return !book.isInLimitState()
                    && (bid == Price.NONE || ask == Price.NONE || ask - bid <= WIDEST_FOR_MARKET_ORDERS);
        }
        long here = book.bestPrice(side.opposite());
        if (book.venue.rules().protectsByHalves()) {
            long best = side.better(here, book.away().facing(side));
            return best == Price.NONE || side.rank(price - best) <= (best > Price.DOLLAR ? best / 2 : best);
        }
        return here == Price.NONE || side.rank(price - here) <= Math.max(Price.DOLLAR, here / 100);
    }
}
