package org.breakwater.engine.opening;

import java.util.function.Consumer;
import org.breakwater.engine.book.Book;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.timers.Timer;

/** One series' wait to open. Its timer is the open delay at first, and then each round of price discovery. */
final class Opening extends Timer {
    final Book book;
    private final Consumer<Opening> onTimer;
    long ends = Times.NONE;
    int imbalances;
    boolean late;

    /** After a halt, or by an operator's hand. Such a series need not wait for market makers for ever. */
    boolean reopening;

    // Its trade, once that has begun.
    boolean hasBegun;
    /** Absent if there is no more to trade. */
    long price = Price.NONE;

    boolean routes;
    boolean isPriced;
    Side larger = Side.BUY;
    long unshared;
    /** What is left of one order's share, and that order's number. */
    int owed;

    long owedTo;

    Opening(Book book, Consumer<Opening> onTimer) {
        this.book = book;
        this.onTimer = onTimer;
    }

    @Override
    protected long deadline() {
        return ends;
    }

    /** After sessions, auctions and schedules. */
    @Override
    protected long tieBreak() {
        return ((3L + book.venue.number()) << Integer.SIZE) + book.series.number();
    }

    @Override
    protected void expire() {
        onTimer.accept(this);
    }
}
