package org.breakwater.engine.auctions;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.agrona.collections.Int2ObjectHashMap;
import org.breakwater.engine.book.Book;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.messages.AuctionType;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.reference.Series;
import org.breakwater.engine.timers.Clock;
import org.jspecify.annotations.Nullable;

/** The auctions that are running, by number and by series. */
final class RunningAuctions {
    private final Int2ObjectHashMap<Auction> byNumber = new Int2ObjectHashMap<>();
    private final Int2ObjectHashMap<Auction> oldestBySeries = new Int2ObjectHashMap<>();
    private final Deque<Auction> spare = new ArrayDeque<>();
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
    @Nullable
    Auction oldestIn(Series series) {
        return byNumber.isEmpty() ? null : oldestBySeries.get(series.number());
    }

    /** The oldest in a series that began after this one. */
    @Nullable
    Auction after(int number, Series series) {
        Auction auction = oldestIn(series);
        while (auction != null && auction.number <= number) {
            auction = auction.next;
        }
        return auction;
    }

    @Nullable
    Auction pimIn(Book book) {
        Auction auction = oldestIn(book.series);
        while (auction != null
                && !(auction.type == AuctionType.PIM && auction.order.book().equals(book))) {
            auction = auction.next;
        }
        return auction;
    }

    Auction add(Order order, int number, AuctionType type, long price, long ends) {
        Auction auction = spare.isEmpty() ? new Auction(order, onTimer) : spare.pop();
        auction.number = number;
        auction.order = order;
        auction.ends = ends;
        auction.next = null;
        auction.type = type;
        auction.price = price;
        auction.counter = null;
        auction.autoMatch = false;
        auction.autoMatchLimit = Price.NONE;
        auction.waived = 0;
        order.join(number, type);
        Auction last = oldestIn(order.book().series);
        if (last == null) {
            oldestBySeries.put(order.book().series.number(), auction);
        } else {
            while (last.next != null) {
                last = last.next;
            }
            last.next = auction;
        }
        byNumber.put(number, auction);
        clock.start(auction);
        return auction;
    }

    void remove(Auction auction) {
        int series = auction.order.book().series.number();
        Auction before = requireNonNull(oldestBySeries.get(series));
        if (!before.equals(auction)) {
            while (!auction.equals(before.next)) {
                before = requireNonNull(before.next);
            }
            before.next = auction.next;
        } else if (auction.next != null) {
            oldestBySeries.put(series, auction.next);
        } else {
            oldestBySeries.remove(series);
        }
        byNumber.remove(auction.number);
        clock.stop(auction);
        auction.order.join(0, null);
        if (auction.counter != null) {
            auction.counter.join(0, null);
        }
        auction.responses.clear();
        spare.push(auction);
    }

    /** Oldest first. */
    List<Auction> all() {
        List<Auction> all = new ArrayList<>();
        byNumber.values().forEach(all::add);
        all.sort(Comparator.comparingInt(auction -> auction.number));
        return all;
    }
}
