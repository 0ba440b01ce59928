package org.breakwater.engine.reporting;

import java.util.Arrays;
import java.util.Comparator;
import org.breakwater.engine.book.Book;
import org.breakwater.engine.book.Books;
import org.breakwater.engine.book.Display;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.book.PackedQuote;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.event.Traded;
import org.breakwater.engine.records.DepthRecords;
import org.breakwater.engine.records.OrderUpdate;
import org.breakwater.engine.records.Reporting;
import org.breakwater.engine.records.Shown;
import org.breakwater.engine.reference.Venue;
import org.jspecify.annotations.Nullable;

/**
 * Tells of each change to what one venue's books show. A packed quote's change is told at once. An order may leave its
 * queue and come back within one input, so this notes what it showed before, and tells the difference when the input is
 * done.
 */
final class Depth implements Display, Reporting.Watch<DepthRecords> {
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

    private final Books books;
    private final TradingStates states;
    private final DepthRecords out;
    private final DepthView view;
    private final Shown now = new Shown();
    private final Shown oldBid = new Shown();
    private final Shown oldAsk = new Shown();
    private final Shown bid = new Shown();
    private final Shown ask = new Shown();

    /** The first {@link #count} are the input's, and the rest are spare. An order has its own's place in here. */
    private Change[] changes = {};

    private int count;
    private boolean hasTraded;
    private @Nullable Venue venue;

    Depth(Books books, TradingStates states, DepthRecords out) {
        this.states = states;
        this.books = books;
        this.out = out;
        view = new DepthView(books);
    }

    void attach(Venue venue) {
        this.venue = venue;
    }

    void show(Book book) {
        out.beforeChange(book.series.number());
        view.addAll(book, out);
    }

    @Override
    public void describe(int series, DepthRecords into) {
        Book book = venue == null ? null : books.find(venue, series);
        if (book != null && !states.isAwaited(book.series)) {
            view.addAll(book, into);
        }
    }

    @Override
    public void save(Encoder saved) {
        view.save(saved);
    }

    @Override
    public void restore(Decoder saved) {
        view.restore(saved);
    }

    void onTraded(Traded trade, OrderUpdate taker, Order maker) {
        Shown resting = now.clear();
        if (maker.resting() > 0 && maker.auction() == 0) {
            // It may have come to rest in this very input.
            Change change = changeOf(maker);
            tell(change);
            resting = change.said;
        }
        hasTraded = true;
        out.onTraded(trade, taker, resting);
        resting.set(resting.reference, resting.price, resting.size - trade.qty);
    }

    void afterInput() {
        endTrades();
        if (count > 1) {
            for (int i = 0; i < count; i++) {
                Order order = restingOf(changes[i]);
                changes[i].place = order == null ? 0 : order.priority();
            }
            Arrays.sort(changes, 0, count, OLDEST_FIRST);
        }
        for (int i = 0; i < count; i++) {
            tell(changes[i]);
        }
        count = 0;
    }

    @Override
    public void beforeChange(Order order) {
        changeOf(order);
    }

    @Override
    public void beforePacking(Order side) {
        Change change = find(side);
        if (change != null) {
            tell(change);
            change.said.clear();
            change.order = null;
        }
    }

    @Override
    public void beforeChange(PackedQuote quote) {
        Book book = quote.book();
        out.beforeChange(quote.series());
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
        states.catchUp(book.series);
        out.beforeChange(book.series.number());
        book.forEachInLevels(Side.BUY, this::changeOf);
        book.forEachInLevels(Side.SELL, this::changeOf);
        if (starts) {
            endTrades();
            view.addPackedQuotes(book, out);
        } else {
            books.forEachQuote(book, this::beforeWithdrawal);
            view.onStop(book.series.number());
        }
    }

    private void endTrades() {
        if (hasTraded) {
            hasTraded = false;
            out.afterTrades();
        }
    }

    private @Nullable Change find(Order order) {
        Change change = order.depthChange < count ? changes[order.depthChange] : null;
        return change != null && order.equals(change.order) && change.number == order.number() ? change : null;
    }

    private Change changeOf(Order order) {
        Change change = find(order);
        if (change == null) {
            states.catchUp(order.book().series);
            out.beforeChange(order.book().series.number());
            if (count == changes.length) {
                grow();
            }
            order.depthChange = count;
            change = changes[count++];
            change.order = order;
            change.number = order.number();
            change.series = order.book().series.number();
            view.of(order, change.said);
        }
        return change;
    }

    private void grow() {
        changes = Arrays.copyOf(changes, 2 * count + 1);
        for (int i = count; i < changes.length; i++) {
            changes[i] = new Change();
        }
    }

    private static @Nullable Order restingOf(Change change) {
        Order order = change.order;
        return order != null && order.number() == change.number && order.resting() > 0 ? order : null;
    }

    private void tell(Change change) {
        Order order = restingOf(change);
        Shown said = change.said;
        if (order == null || view.of(order, now).size == 0) {
            tellSide(change.series, said, now.clear());
        } else if (said.size == 0) {
            view.add(order, now, out);
        } else if (now.reference == said.reference
                && now.price == said.price
                && now.size < said.size
                && !order.isQuote()) {
            out.onReduced(change.series, said, said.size - now.size);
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
            out.onQuoteReplaced(series, oldBid, newBid, oldAsk, newAsk);
        } else if (hadBoth && (newBid.size | newAsk.size) == 0) {
            out.onQuoteDeleted(series, oldBid, oldAsk);
        } else {
            // A side that moves away goes first, so that a quote never crosses itself.
            boolean rises = newBid.price > oldBid.price;
            tellSide(series, rises ? oldAsk : oldBid, rises ? newAsk : newBid);
            tellSide(series, rises ? oldBid : oldAsk, rises ? newBid : newAsk);
            Shown addedBid = oldBid.size == 0 ? newBid : DepthView.NOTHING;
            Shown addedAsk = oldAsk.size == 0 ? newAsk : DepthView.NOTHING;
            if ((addedBid.size | addedAsk.size) != 0) {
                out.onQuoteAdded(series, addedBid, addedAsk);
            }
        }
    }

    /** Of one that was on show. */
    private void tellSide(int series, Shown old, Shown side) {
        if (old.size == 0) {
            return;
        }
        if (side.size == 0) {
            out.onDeleted(series, old);
        } else if (side.reference != old.reference) {
            out.onReplaced(series, old, side);
        } else if (side.size != old.size || side.price != old.price) {
            out.onUpdated(series, side);
        }
    }
}
