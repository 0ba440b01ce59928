package org.breakwater.engine.book;

import static java.util.Objects.requireNonNull;

import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.reference.Registry;
import org.breakwater.engine.reference.Series;

/**
 * Reads a little of each thing that some quotes and orders are about to need, and changes nothing.
 *
 * <p>Each of them would wait for memory several times, one wait after another. Here each short loop takes one step for
 * all of them, so the processor waits for many at once.
 */
public final class Prefetcher {
    private static final int MOST = 256;

    private final Registry<Series> listings;
    private final Books books;
    private final LiveOrders live;
    private final EngineListener events;

    // For each run of neighbours in one strip.
    private final int[] venues = new int[MOST];
    private final int[] series = new int[MOST];
    private final int[] lengths = new int[MOST];
    private final int[] badges = new int[MOST];
    private final int[] slots = new int[MOST];
    private int count;

    private final int[] orders = new int[MOST];
    private int orderCount;

    @SuppressWarnings("UnusedVariable") // It keeps the compiler from leaving the reads out.
    private long sum;

    public Prefetcher(Registry<Series> listings, Books books, LiveOrders live, EngineListener events) {
        this.listings = listings;
        this.books = books;
        this.live = live;
        this.events = events;
    }

    /** For a badge's quote, or with no badge for a new order. There need be no such series. */
    public void add(int venue, int number, int badge) {
        int last = count - 1;
        if (count > 0
                && number == series[last] + lengths[last]
                && number % Strip.SERIES > 0
                && venue == venues[last]
                && badge == badges[last]) {
            lengths[last]++;
        } else if (count < MOST && number > 0 && books.strip(venue, number / Strip.SERIES) != null) {
            venues[count] = venue;
            lengths[count] = 1;
            series[count] = number;
            badges[count++] = badge;
        }
    }

    /** For a request that names a live order. */
    public void add(Port port, ClientId id) {
        if (orderCount < MOST) {
            orders[orderCount++] = live.bucketOf(port, id);
        }
    }

    public void read() {
        readOrders();
        sum += readTops() + readSeries() + readBooks();
        events.onComing(venues, series, count);
        findSlots();
        sum += readHeads() + readQuotes();
        count = 0;
    }

    private long readTops() {
        long read = 0;
        for (int i = 0; i < count; i++) {
            read += stripOf(i).prefetchTops(placeOf(i), lengths[i]);
        }
        return read;
    }

    private long readSeries() {
        long read = 0;
        for (int i = 0; i < count; i++) {
            Series listed = listings.listed(series[i]);
            read += listed == null ? 0 : listed.underlying().number();
        }
        return read;
    }

    private long readBooks() {
        long read = 0;
        for (int i = 0; i < count; i++) {
            read += stripOf(i).prefetchBooks(placeOf(i), lengths[i]);
        }
        return read;
    }

    private void findSlots() {
        for (int i = 0; i < count; i++) {
            slots[i] = badges[i] == Directory.NONE ? -1 : stripOf(i).findSlot(badges[i]);
        }
    }

    private long readHeads() {
        long read = 0;
        for (int i = 0; i < count; i++) {
            read += slots[i] < 0 ? stripOf(i).prefetchLadders(placeOf(i)) : stripOf(i).quotes[slots[i]][Slots.PLACES];
        }
        return read;
    }

    private long readQuotes() {
        long read = 0;
        for (int i = 0; i < count; i++) {
            long[] own = slots[i] < 0 ? Slots.NONE : stripOf(i).quotes[slots[i]];
            for (int place = placeOf(i), end = place + lengths[i]; place < end; place++) {
                read += Slots.prefetch(own, place);
            }
        }
        return read;
    }

    private void readOrders() {
        for (int i = 0; i < orderCount; i++) {
            orders[i] = live.firstIn(orders[i]);
        }
        for (int i = 0; i < orderCount; i++) {
            Order order = books.levels.order(orders[i]);
            sum += order == null ? 0 : order.number + order.id.low();
        }
        for (int i = 0; i < orderCount; i++) {
            Order order = books.levels.order(orders[i]);
            sum += order == null ? 0 : order.book.place + order.prefetchReported();
        }
        for (int i = 0; i < orderCount; i++) {
            Order order = books.levels.order(orders[i]);
            if (order != null) {
                add(order.book.venue.number(), order.book.slice() * Strip.SERIES + order.book.place, Directory.NONE);
            }
        }
        orderCount = 0;
    }

    private Strip stripOf(int index) {
        return requireNonNull(books.strip(venues[index], series[index] / Strip.SERIES));
    }

    private int placeOf(int index) {
        return series[index] % Strip.SERIES;
    }
}
