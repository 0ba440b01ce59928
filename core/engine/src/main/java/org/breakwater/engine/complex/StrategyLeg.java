package org.breakwater.engine.complex;

import org.breakwater.engine.book.Book;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.reference.Series;

/** One leg of a strategy in normal form, whose buyer trades it on this side. */
public record StrategyLeg(Book book, Side side, int ratio) {
    public Series series() {
        return book.series;
    }

    /** What an order on one side of the strategy does in this leg. */
    public Side sideFor(Side ofStrategy) {
        return ofStrategy == Side.BUY ? side : side.opposite();
    }

    /** The best price here that such an order could trade this leg at, or {@link Price#NONE}. */
    long bestFor(Side ofStrategy) {
        return book.bestPrice(sideFor(ofStrategy).opposite());
    }

    /** What a price of this leg is multiplied by in the net price (C5). */
    long weight() {
        return side.rank(ratio);
    }
}
