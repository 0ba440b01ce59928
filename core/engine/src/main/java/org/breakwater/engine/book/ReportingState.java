package org.breakwater.engine.book;

import static java.util.Objects.requireNonNull;

import java.util.function.Consumer;
import org.agrona.collections.IntArrayList;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.engine.reference.Venue;
import org.breakwater.engine.snapshot.Snapshot;

/**
 * What the engine keeps for the ports and the feeds: each order's {@link LastReported}, and each quote's tag and place
 * on its quoter's list. No rule reads them, so they are no part of a snapshot, and are saved in the checkpoint beside
 * it.
 */
public final class ReportingState {
    private static final int ORDER = 1;
    private static final int QUOTES = 2;

    private final ReferenceData reference;
    private final Books books;
    private final LiveOrders live;
    private final ClientId id = new ClientId();

    public ReportingState(ReferenceData reference, Books books, LiveOrders live) {
        this.reference = reference;
        this.books = books;
        this.live = live;
    }

    public void joinTo(Snapshot snapshot) {
        snapshot.slicedReportingState(
                books.slices, reference.venues::size, (run, slice, out) -> save(run + 1, slice, out));
    }

    /** Leaves the quotes' tags and lists as a snapshot alone would give them, which is how every day begins. */
    public void beginDay() {
        clearQuoterLists();
        books.forEach(book -> books.forEachQuote(book, quote -> {
            quote.tag(0);
            quote.sentBy(reference.ports.get(quote.port()));
        }));
    }

    /** Comes before the first {@link #restore}. */
    public void clearQuoterLists() {
        books.forEachQuoter(Quoter::clear);
        books.forEachStrip(Strip::leaveLists);
    }

    public void restore(Decoder frames) {
        while (frames.hasNext()) {
            if (frames.begin() == ORDER) {
                Port port = reference.ports.get(frames.takeInt());
                frames.take(id);
                Order order = requireNonNull(live.find(port, id));
                order.reported().restore(order, frames);
            } else {
                restoreQuotes(frames);
            }
        }
    }

    private void save(int venue, int slice, Encoder out) {
        Consumer<Order> save = order -> saveReported(order, out);
        books.forEachIn(venue, slice, book -> {
            if (book.orders > 0 && !live.isDeep(book)) {
                book.forEachInLevels(Side.BUY, save);
                book.forEachInLevels(Side.SELL, save);
            }
        });
    }

    public static void saveReported(Order order, Encoder out) {
        if (order.reported != null) {
            out.begin(ORDER);
            order.reported.save(out.put(order.port.number()).put(order.id));
            out.end();
        }
    }

    /** Each as it differs from its neighbour, which is seldom by much. */
    static void saveQuotes(Strip strip, int slot, Encoder out) {
        if (strip.quotes[slot][Slots.LISTED] == 0) {
            return;
        }
        out.begin(QUOTES);
        Quoter quoter = strip.quoters[slot];
        out.expect(2 * Strip.SERIES)
                .put(quoter.venue.number())
                .put(quoter.badge.number())
                .put(strip.number);
        PackedQuote quote = new PackedQuote(strip);
        int ordinal = 0;
        long tag = 0;
        for (int place = 0; place < Strip.SERIES; place++) {
            if (quote.at(strip, place, slot).ordinal() == 0) {
                out.put(0);
            } else {
                out.put(1L + (quote.ordinal() ^ ordinal)).put(quote.tag() ^ tag);
                ordinal = quote.ordinal();
                tag = quote.tag();
            }
        }
        out.end();
    }

    private void restoreQuotes(Decoder in) {
        Venue venue = reference.venues.get(in.takeInt());
        Quoter quoter = books.quoter(reference.identifiers.get(in.takeInt()), venue);
        int first = in.takeInt() * Strip.SERIES;
        int ordinal = 0;
        long tag = 0;
        for (int series = first; series < first + Strip.SERIES; series++) {
            int difference = in.takeInt() - 1;
            if (difference >= 0) {
                ordinal ^= difference;
                tag ^= in.take();
                Book book = books.find(venue, series);
                PackedQuote quote =
                        books.quote(quoter, book != null ? book : books.of(venue, reference.series.get(series)));
                quote.ordinal(ordinal);
                quote.tag(tag);
                IntArrayList list = quoter.seriesIn(quote.book().series.underlying());
                while (list.size() < ordinal) {
                    list.addInt(Directory.NONE);
                }
                list.setInt(ordinal - 1, series);
            }
        }
    }
}
