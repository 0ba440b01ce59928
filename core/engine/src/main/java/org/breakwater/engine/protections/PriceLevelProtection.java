package org.breakwater.engine.protections;

import org.breakwater.engine.book.Book;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.saved.SavedComplexOrder;
import org.breakwater.engine.reference.RuleChange;

/**
 * Price Level Protection: ISE Rule 714(b)(4). A complex order that legs in has this in place of the trade range (C19).
 * Each leg has one of its own, for one turn (C23).
 */
public final class PriceLevelProtection {
    /** V8: an away quote that is further than this from the book's price bounds nothing. */
    private static final long NEAR = Price.DOLLAR;

    private final Book book;
    private final Side side;
    private long firstPrice;
    private long lastPrice = Price.NONE;
    private int prices;

    public PriceLevelProtection(Book book, Side side) {
        this.book = book;
        this.side = side;
        firstPrice = book.bestPrice(side.opposite());
    }

    /** The leg has traded with its book. Its prices only get worse, so a new one is a new level. */
    public void onTrade(long price) {
        prices += price == lastPrice ? 0 : 1;
        lastPrice = price;
    }

    /** C20 to C22: whether the order must be cancelled, now that the leg faces this many units at this price. */
    public boolean stops(long price, long units) {
        return !isLifted() && prices >= book.series.underlying().priceLevels() && (price != lastPrice || units == 0);
    }

    public void describe(SavedComplexOrder.Levels saved) {
        saved.count = prices;
        saved.last = lastPrice;
        saved.first = firstPrice;
    }

    public void restore(SavedComplexOrder.Levels saved) {
        prices = saved.count;
        lastPrice = saved.last;
        firstPrice = saved.first;
    }

    private boolean isLifted() {
        long away = book.away().facing(side);
        return away != Price.NONE
                && (!book.venue.follows(RuleChange.STUB_QUOTE_LIFTS_NOTHING)
                        || (firstPrice != Price.NONE && side.rank(away - firstPrice) <= NEAR));
    }
}
