package org.breakwater.console.chain;

import org.agrona.collections.LongLongConsumer;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.Ruled;
import org.breakwater.engine.messages.event.Traded;

/** The contracts that have traded in each book today, less those that were busted. */
@FunctionalInterface
public interface Volumes {
    /** For a book whose volume has not been counted yet. */
    long UNKNOWN = -1;

    long of(long book);

    static long bookOf(int venue, int series) {
        return (long) venue << Integer.SIZE | series;
    }

    /** Tells of an event that adds to a book's volume, or takes from it. */
    static void onChange(Event event, LongLongConsumer bookAndContracts) {
        if (event instanceof Traded trade) {
            bookAndContracts.accept(bookOf(trade.venue, trade.series), trade.qty);
        } else if (event instanceof Ruled ruled && ruled.newPrice == Price.NONE) {
            bookAndContracts.accept(bookOf(ruled.venue, ruled.series), -ruled.qty);
        }
    }
}
