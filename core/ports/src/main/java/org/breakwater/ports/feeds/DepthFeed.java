package org.breakwater.ports.feeds;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import org.agrona.collections.Long2ObjectHashMap;
import org.breakwater.engine.book.Book;
import org.breakwater.engine.book.Books;
import org.breakwater.engine.book.Display;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.book.PackedQuote;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.event.Imbalance;
import org.breakwater.engine.messages.event.Traded;
import org.breakwater.engine.reference.Venue;
import org.breakwater.journal.streams.MessageStream;
import org.breakwater.ports.feeds.DepthMessages.Shown;
import org.jspecify.annotations.Nullable;

/**
 * One venue's Depth of Market. A packed quote's change is told at once. An order may leave its queue and come back
 * within one input, so this notes what it showed before, and tells the difference when the input is done.
 */
final class DepthFeed implements Display {
    /** The order may have ended since, and its object be another's. */
    private static final class Change {
        final Shown said = new Shown();

        @Nullable
        Order order;

        long number;
        int series;
        long place;
    }

    private static final Comparator<Change> OLDEST_FIRST = Comparator.comparingLong(change -> change.place);

    final Glimpses glimpses;

    private final Books books;
    private final DepthView view;
    private final Deltas deltas = new Deltas();
    private final DepthMessages out;
    private final DepthPrints prints;
    private final Long2ObjectHashMap<Change> byNumber = new Long2ObjectHashMap<>();
    private final List<Change> changes = new ArrayList<>();
    private final List<Change> spares = new ArrayList<>();
    private final Shown now = new Shown();
    private final Shown oldBid = new Shown();
    private final Shown oldAsk = new Shown();
    private final Shown bid = new Shown();
    private final Shown ask = new Shown();

    DepthFeed(Books books, MessageStream stream) {
        this.books = books;
        view = new DepthView(books);
        out = new DepthMessages((message, offset, length) -> deltas.append(message, length, stream));
        prints = new DepthPrints(out);
        glimpses = new Glimpses(stream, this::describer);
    }

    void save(Encoder saved) {
        view.save(saved);
    }

    void restore(Decoder saved) {
        view.restore(saved);
    }

    void beforeInput(long timestamp) {
        out.stamp(timestamp);
        deltas.forget();
        // Packed quotes leave by other messages, so no reader between inputs may have left any unpacked.
        books.packQuotes();
    }

    /** For a book that the day began with. */
    void add(Book book) {
        view.addAll(book, out);
    }

    void onImbalance(Imbalance imbalance) {
        out.imbalance(imbalance);
    }

    void onTraded(Traded trade, Order taker, Order maker, long cross) {
        Shown resting = now.set(0, 0, 0);
        if (maker.resting() > 0 && maker.auction() == 0) {
            // It may have come to rest in this very input.
            Change change = changeOf(maker);
            tell(change);
            resting = change.said;
        }
        prints.onTraded(trade, cross, taker.isIso(), resting);
    }

    void afterInput() {
        prints.end();
        if (changes.isEmpty()) {
            return;
        }
        for (int i = 0; i < changes.size(); i++) {
            Order order = restingOf(changes.get(i));
            changes.get(i).place = order == null ? 0 : order.priority();
        }
        changes.sort(OLDEST_FIRST);
        for (int i = 0; i < changes.size(); i++) {
            tell(changes.get(i));
            byNumber.remove(changes.get(i).number);
            spares.add(changes.get(i));
        }
        changes.clear();
    }

    @Override
    public void beforeChange(Order order) {
        changeOf(order);
    }

    @Override
    public void beforePacking(Order side) {
        Change change = changes.isEmpty() ? null : byNumber.get(side.number());
        if (change != null && side.equals(change.order)) {
            tell(change);
            change.said.set(0, 0, 0);
            change.order = null;
            byNumber.remove(change.number);
        }
    }

    @Override
    public void beforeChange(PackedQuote quote) {
        Book book = quote.book();
        glimpses.beforeChange(quote.series());
        view.of(quote, book, Side.BUY, oldBid);
        view.of(quote, book, Side.SELL, oldAsk);
    }

    @Override
    public void afterChange(PackedQuote quote) {
        Book book = quote.book();
        if (book.isTrading()) {
            tellQuote(quote.series(), view.of(quote, book, Side.BUY, bid), view.of(quote, book, Side.SELL, ask));
        }
    }

    @Override
    public void beforeWithdrawal(PackedQuote quote) {
        if (quote.rests() && quote.book().isTrading()) {
            beforeChange(quote);
            tellQuote(quote.series(), DepthView.NOTHING, DepthView.NOTHING);
        }
    }

    /** A book that is not trading shows nothing, since it may be crossed. */
    @Override
    public void beforeTrading(Book book, boolean starts) {
        glimpses.beforeChange(book.series.number());
        book.forEachInLevels(Side.BUY, this::changeOf);
        book.forEachInLevels(Side.SELL, this::changeOf);
        if (starts) {
            prints.end();
            view.addPackedQuotes(book, out);
        } else {
            books.forEachQuote(book, this::beforeWithdrawal);
            view.onStop(book.series.number());
        }
    }

    private Change changeOf(Order order) {
        Change change = byNumber.get(order.number());
        if (change == null) {
            glimpses.beforeChange(order.book().series.number());
            change = spares.isEmpty() ? new Change() : spares.remove(spares.size() - 1);
            change.order = order;
            change.number = order.number();
            change.series = order.book().series.number();
            view.of(order, change.said);
            byNumber.put(change.number, change);
            changes.add(change);
        }
        return change;
    }

    private static @Nullable Order restingOf(Change change) {
        Order order = change.order;
        return order != null && order.number() == change.number && order.resting() > 0 ? order : null;
    }

    private void tell(Change change) {
        Order order = restingOf(change);
        Shown said = change.said;
        if (order == null || view.of(order, now).size == 0) {
            tellSide(change.series, said, now.set(0, 0, 0));
        } else if (said.size == 0) {
            view.add(order, now, out);
        } else if (now.reference == said.reference
                && now.price == said.price
                && now.size < said.size
                && !order.isQuote()) {
            out.cancel(change.series, said, said.size - now.size);
        } else {
            tellSide(change.series, said, now);
        }
        said.set(now.reference, now.price, now.size);
    }

    private void tellQuote(int series, Shown newBid, Shown newAsk) {
        boolean hadBoth = oldBid.size > 0 && oldAsk.size > 0;
        if (hadBoth
                && newBid.size > 0
                && newAsk.size > 0
                && newBid.reference != oldBid.reference
                && newAsk.reference != oldAsk.reference) {
            out.replaceQuote(series, oldBid, newBid, oldAsk, newAsk);
        } else if (hadBoth && (newBid.size | newAsk.size) == 0) {
            out.deleteQuote(series, oldBid, oldAsk);
        } else {
            // A side that moves away goes first, so that a quote never crosses itself.
            boolean rises = newBid.price > oldBid.price;
            tellSide(series, rises ? oldAsk : oldBid, rises ? newAsk : newBid);
            tellSide(series, rises ? oldBid : oldAsk, rises ? newBid : newAsk);
            Shown addedBid = oldBid.size == 0 ? newBid : DepthView.NOTHING;
            Shown addedAsk = oldAsk.size == 0 ? newAsk : DepthView.NOTHING;
            if ((addedBid.size | addedAsk.size) != 0) {
                out.addQuote(series, addedBid, addedAsk);
            }
        }
    }

    /** Of one that was on show. */
    private void tellSide(int series, Shown old, Shown side) {
        if (old.size == 0) {
            return;
        }
        if (side.size == 0) {
            out.delete(series, old);
        } else if (side.reference != old.reference) {
            out.replace(series, old, side);
        } else if (side.size != old.size || side.price != old.price) {
            out.update(series, side);
        }
    }

    private IntConsumer describer(Venue venue, long timestamp, MessageSink snapshot) {
        DepthMessages adds = new DepthMessages(snapshot);
        adds.stamp(timestamp);
        return series -> {
            Book book = books.find(venue, series);
            if (book != null) {
                view.addAll(book, adds);
            }
        };
    }
}
