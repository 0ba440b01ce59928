package org.breakwater.engine.reporting;

import java.util.Arrays;
import org.breakwater.engine.book.Book;
import org.breakwater.engine.book.Books;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.book.PackedQuote;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.records.DepthRecords;
import org.breakwater.engine.records.Shown;

/**
 * What one venue's depth feed shows of an order or a quote. That follows from the book alone, so the feed keeps none. A
 * reference is a place in the queue, joined to how often the series has stopped trading, since each stop takes every
 * entry off the feed.
 */
final class DepthView {
    static final Shown NOTHING = new Shown();

    private static final int BITS_OF_A_PRIORITY = 48;

    private final Books books;
    private final Shown one = new Shown();
    private final Shown other = new Shown();

    /** By series. */
    private byte[] stops = {};

    DepthView(Books books) {
        this.books = books;
    }

    Shown of(Order order, Shown into) {
        Book book = order.book();
        return !book.isTrading() || order.price() == Price.NONE
                ? into.clear()
                : into.set(
                        referenceOf(book.series.number(), order.priority()),
                        book.displayed(order.side(), order.price()),
                        order.shown());
    }

    /** As it shows while its book trades. */
    Shown of(PackedQuote quote, Book book, Side side, Shown into) {
        int size = quote.resting(side);
        if (size == 0 || quote.priority(side) == 0) {
            return into.clear();
        }
        long price = book.venue.rules().pennyOrders() ? book.displayed(side, quote.price(side)) : quote.price(side);
        return into.set(referenceOf(quote.series(), quote.priority(side)), price, size);
    }

    void add(Order order, Shown shown, DepthRecords out) {
        int series = order.book().series.number();
        if (order.isQuote()) {
            addHalf(series, order.side(), shown, out);
        } else {
            out.onOrderAdded(
                    series, shown, order.side(), order.capacity(), order.port().number(), order.reported().memo);
        }
    }

    private static void addHalf(int series, Side side, Shown half, DepthRecords out) {
        out.onQuoteAdded(series, side == Side.BUY ? half : NOTHING, side == Side.BUY ? NOTHING : half);
    }

    void addPackedQuotes(Book book, DepthRecords out) {
        books.forEachQuote(book, quote -> {
            if ((of(quote, book, Side.BUY, one).size | of(quote, book, Side.SELL, other).size) != 0) {
                out.onQuoteAdded(book.series.number(), one, other);
            }
        });
    }

    /** Orders first, oldest first at each price. */
    void addAll(Book book, DepthRecords out) {
        if (book.isTrading()) {
            for (Side side : Side.values()) {
                book.forEachInLevels(side, order -> {
                    if (of(order, one).size > 0) {
                        add(order, one, out);
                    }
                });
            }
            addPackedQuotes(book, out);
        }
    }

    void onStop(int series) {
        stops = series < stops.length ? stops : Arrays.copyOf(stops, series * 5 / 4 + 8);
        stops[series]++;
    }

    void save(Encoder out) {
        out.begin(0);
        out.bytes("", stops);
        out.end();
    }

    void restore(Decoder saved) {
        saved.begin();
        stops = saved.takeBytes();
    }

    private long referenceOf(int series, long priority) {
        return series < stops.length ? priority | (stops[series] & 0xffL) << BITS_OF_A_PRIORITY : priority;
    }
}
