package org.breakwater.engine.auctions;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.agrona.collections.Int2ObjectHashMap;
import org.breakwater.engine.book.Book;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.messages.AuctionType;
import org.breakwater.engine.reference.Series;
import org.breakwater.engine.timers.Clock;
import org.jspecify.annotations.Nullable;

/** The auctions that are running, by number and by book. */
final class RunningAuctions {
    private final NavigableMap<Integer, Auction> byNumber = new TreeMap<>();
    private final Int2ObjectHashMap<Map<Book, BookAuctions>> bySeries = new Int2ObjectHashMap<>();
    private final Clock clock;
    private final Consumer<Auction> onTimer;

    RunningAuctions(Clock clock, Consumer<Auction> onTimer) {
        this.clock = clock;
        this.onTimer = onTimer;
    }

    @Nullable
    Auction find(int number) {
        return byNumber.get(number);
    }

    /** Most of the time none is running, and then an order pays for one comparison. */
    boolean anyIn(Series series) {
        return !byNumber.isEmpty() && bySeries.containsKey(series.number());
    }

    /** Null if it has none. */
    @Nullable
    BookAuctions in(Book book) {
        return anyIn(book.series) ? bySeries.get(book.series.number()).get(book) : null;
    }

    /** Of a series that has any: on every venue, in no order that may be relied on. */
    Collection<BookAuctions> in(Series series) {
        return bySeries.get(series.number()).values();
    }

    Auction add(Order order, int number, AuctionType type, long price, long ends) {
        Auction auction = new Auction(number, type, order, price, ends, onTimer);
        order.join(number, type);
        byNumber.put(number, auction);
        bySeries.computeIfAbsent(order.book().series.number(), series -> new HashMap<>())
                .computeIfAbsent(order.book(), BookAuctions::new)
                .add(auction);
        if (order.stage() == null) {
            clock.start(auction);
        }
        return auction;
    }

    void remove(Auction auction) {
        Book book = auction.order.book();
        Map<Book, BookAuctions> ofSeries = bySeries.get(book.series.number());
        ofSeries.computeIfPresent(book, (same, ofBook) -> {
            ofBook.remove(auction);
            return ofBook.byNumber.isEmpty() ? null : ofBook;
        });
        if (ofSeries.isEmpty()) {
            bySeries.remove(book.series.number());
        }
        byNumber.remove(auction.number);
        clock.stop(auction);
        auction.order.leaveLine();
        auction.order.join(0, null);
        if (auction.counter != null) {
            auction.counter.join(0, null);
        }
    }

    /** Oldest first. */
    Collection<Auction> all() {
        return Collections.unmodifiableCollection(byNumber.values());
    }
}
