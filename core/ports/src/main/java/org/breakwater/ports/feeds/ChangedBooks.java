package org.breakwater.ports.feeds;

import java.util.Arrays;
import org.agrona.collections.IntArrayList;
import org.breakwater.engine.book.Book;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.reference.Venue;

/** The books whose display the input in hand may have changed, in the order that it first did. */
final class ChangedBooks {
    @FunctionalInterface
    interface Run {
        void accept(int venue, int firstSeries, int lastSeries);
    }

    /**
     * Runs of neighbouring series, each as a venue, a first series and a last. The latest run is in the fields below.
     */
    private final IntArrayList runs = new IntArrayList();

    private int venue;
    private int first;
    private int last = -1;
    /** By venue and then by series. A BitSet would search for its highest bit at each clearing. */
    private final boolean[][] listed = new boolean[Venue.MAX_VENUES + 1][0];

    /** Whether an event about an order concerns size that is displayed, or that was until now. */
    static boolean isShown(Event event, Order order) {
        return switch (event.type()) {
            case CANCEL_PENDING -> false;
            case REPLACED -> order.stop() == Price.NONE && order.auction() == 0;
            case AUCTION_STARTED -> order.tif().rests() && order.price() != Price.NONE;
            case AUCTION_ENDED, FILLED_AWAY -> order.isDisplayable() && order.open() > order.away();
            default -> order.isDisplayable();
        };
    }

    void add(Book book) {
        add(book.venue.number(), book.series.number());
    }

    void add(int venue, int firstSeries, int lastSeries) {
        for (int series = firstSeries; series <= lastSeries; series++) {
            add(venue, series);
        }
    }

    private void add(int venue, int series) {
        if (series >= listed[venue].length) {
            listed[venue] = Arrays.copyOf(listed[venue], 2 * series);
        }
        if (listed[venue][series]) {
            return;
        }
        listed[venue][series] = true;
        if (series != last + 1 || venue != this.venue) {
            endRun();
            this.venue = venue;
            first = series;
        }
        last = series;
    }

    /** Hands each over, and forgets it. */
    void drainTo(Run action) {
        endRun();
        for (int i = 0; i < runs.size(); i += 3) {
            Arrays.fill(listed[runs.getInt(i)], runs.getInt(i + 1), runs.getInt(i + 2) + 1, false);
            action.accept(runs.getInt(i), runs.getInt(i + 1), runs.getInt(i + 2));
        }
        runs.clear();
    }

    private void endRun() {
        if (last >= first) {
            runs.addInt(venue);
            runs.addInt(first);
            runs.addInt(last);
            last = -1;
        }
    }
}
