package org.breakwater.ports.feeds;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.agrona.collections.Long2ObjectHashMap;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.book.State;
import org.breakwater.engine.messages.Capacity;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.event.Accepted;
import org.breakwater.engine.messages.event.AuctionEnded;
import org.breakwater.engine.messages.event.AuctionStarted;
import org.breakwater.engine.messages.event.Cancelled;
import org.breakwater.engine.messages.event.Displayed;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.FilledAway;
import org.breakwater.engine.messages.event.QuoteCancelled;
import org.breakwater.engine.messages.event.Quoted;
import org.breakwater.engine.messages.event.QuotesPurged;
import org.breakwater.engine.messages.event.Replaced;
import org.breakwater.engine.messages.event.Repriced;
import org.breakwater.engine.messages.event.Returned;
import org.breakwater.engine.messages.event.Routed;
import org.breakwater.engine.messages.event.Traded;
import org.breakwater.engine.messages.event.Triggered;
import org.breakwater.engine.reference.ByNumber;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.engine.reference.Series;
import org.breakwater.engine.reference.Venue;
import org.jspecify.annotations.Nullable;

/** What every book shows, worked out from events alone, so that the engine spends nothing on market data. */
public final class Depth {
    /** One series on one venue. */
    public static final class View {
        public final Venue venue;
        public final Series series;
        private final NavigableMap<Long, Top> bids = new TreeMap<>(Comparator.reverseOrder());
        private final NavigableMap<Long, Top> asks = new TreeMap<>();

        /** What the feed last said. */
        Top publishedBid = Top.EMPTY;

        Top publishedAsk = Top.EMPTY;

        View(Venue venue, Series series) {
            this.venue = venue;
            this.series = series;
        }

        public Top top(Side side) {
            return side(side).isEmpty() ? Top.EMPTY : side(side).firstEntry().getValue();
        }

        /** Best first. */
        public Collection<Top> levels(Side side) {
            return side(side).values();
        }

        private NavigableMap<Long, Top> side(Side side) {
            return side == Side.BUY ? bids : asks;
        }
    }

    /** An order or a quote's side. */
    private static final class Interest {
        final long number;
        final View book;
        final Side side;
        final Capacity capacity;
        long price;
        /** What it has left that is not at an away market. */
        int here;

        int away;
        int filled;
        boolean hidden;

        /** How much of it may show, if it is a reserve order. */
        int display = Integer.MAX_VALUE;

        int shown;
        long shownAt;

        Interest(long number, View book, Side side, Capacity capacity) {
            this.number = number;
            this.book = book;
            this.side = side;
            this.capacity = capacity;
        }
    }

    private record Sheet(int venue, int badge, int underlying) {}

    private final ReferenceData reference;
    private final ByNumber<Venue, ByNumber<Series, View>> books =
            new ByNumber<>(venue -> new ByNumber<>(series -> new View(venue, series)));
    private final Long2ObjectHashMap<Interest> interest = new Long2ObjectHashMap<>();
    /** The numbers of each quote's two sides, by series. */
    private final Map<Sheet, Map<Integer, long[]>> quotes = new HashMap<>();

    private final Set<View> changed = new LinkedHashSet<>();

    /** It starts from the orders that are live in a state, and keeps to that state's reference data. */
    public Depth(State start) {
        this.reference = start.reference;
        start.live.forEach(this::carryOver);
        start.books.forEachResting(order -> {
            if (order.isQuote) {
                carryOver(order);
                quotes.computeIfAbsent(
                                new Sheet(
                                        order.book.venue.number(),
                                        order.identifier.number(),
                                        order.book.series.underlying().number()),
                                unused -> new LinkedHashMap<>())
                        .computeIfAbsent(order.book.series.number(), unused -> new long[2])[
                        order.side == Side.BUY ? 0 : 1] = order.number;
            }
        });
    }

    public View of(Venue venue, Series series) {
        return books.of(venue).of(series);
    }

    /** The books are right only between inputs: an order shows at once, and stops as its trades and cancels come. */
    public void onEvent(Event event) {
        if (event instanceof Accepted order) {
            add(order.order, bookOf(order.port, order.series), order.side, order.capacity, order.price, order.qty)
                            .hidden =
                    !order.tif.rests() || order.stop != Price.NONE;
            change(order.order, each -> {});
        } else if (event instanceof Triggered order) {
            change(order.order, each -> each.hidden = false);
        } else if (event instanceof Repriced order) {
            change(order.order, each -> each.price = order.price);
        } else if (event instanceof Displayed order) {
            change(order.order, each -> each.display = order.qty);
        } else if (event instanceof Replaced order) {
            change(order.order, each -> {
                each.price = order.price;
                each.here = order.qty - each.filled;
            });
        } else if (event instanceof Traded trade) {
            LongStream.of(trade.buyOrder, trade.sellOrder)
                    .forEach(order -> change(order, each -> {
                        each.here -= trade.qty;
                        each.filled += trade.qty;
                        each.display -= each.display == Integer.MAX_VALUE ? 0 : Math.min(each.display, trade.qty);
                    }));
        } else if (event instanceof Cancelled cancel) {
            change(cancel.order, each -> each.here -= cancel.qty);
        } else if (event instanceof AuctionStarted auction) {
            change(auction.order, each -> each.hidden = true);
        } else if (event instanceof AuctionEnded auction) {
            change(auction.order, each -> each.hidden = false);
        } else {
            onRoutingEvent(event);
            onQuoteEvent(event);
        }
    }

    /** Hands over each book that has changed since the last call. */
    public void takeChanges(Consumer<View> action) {
        changed.forEach(action);
        changed.clear();
    }

    private void carryOver(Order order) {
        Interest each = add(
                order.number,
                of(order.book.venue, order.book.series),
                order.side,
                order.capacity,
                order.price,
                order.open() - order.away);
        each.away = order.away;
        each.filled = order.filled;
        each.hidden = order.incoming > 0;
        each.display = order.isReserve() ? order.shown() : Integer.MAX_VALUE;
        change(order.number, unchanged -> {});
    }

    private void onRoutingEvent(Event event) {
        if (event instanceof Routed piece) {
            change(piece.order, each -> sendAway(each, piece.qty));
        } else if (event instanceof Returned piece) {
            change(piece.order, each -> sendAway(each, -piece.qty));
        } else if (event instanceof FilledAway fill) {
            change(fill.order, each -> {
                each.away -= fill.qty;
                each.filled += fill.qty;
            });
        }
    }

    private void onQuoteEvent(Event event) {
        if (event instanceof Quoted quote) {
            View book = bookOf(quote.port, quote.series);
            Sheet sheet = new Sheet(
                    book.venue.number(),
                    quote.identifier,
                    book.series.underlying().number());
            pull(quotes.computeIfAbsent(sheet, unused -> new LinkedHashMap<>())
                    .put(quote.series, new long[] {quote.bidOrder, quote.askOrder}));
            change(
                    add(quote.bidOrder, book, Side.BUY, Capacity.MARKET_MAKER, quote.bid, quote.bidQty).number,
                    each -> {});
            change(
                    add(quote.askOrder, book, Side.SELL, Capacity.MARKET_MAKER, quote.ask, quote.askQty).number,
                    each -> {});
        } else if (event instanceof QuoteCancelled cancel) {
            change(cancel.order, each -> each.here -= cancel.qty);
        } else if (event instanceof QuotesPurged purge) {
            requireNonNull(quotes.remove(new Sheet(purge.venue, purge.identifier, purge.underlying)))
                    .values()
                    .forEach(this::pull);
        }
    }

    private static void sendAway(Interest order, int qty) {
        order.here -= qty;
        order.away += qty;
    }

    private void pull(long @Nullable [] sides) {
        if (sides != null) {
            LongStream.of(sides).forEach(side -> change(side, each -> each.here = 0));
        }
    }

    private Interest add(long number, View book, Side side, Capacity capacity, long price, int qty) {
        Interest added = new Interest(number, book, side, capacity);
        added.price = price;
        added.here = qty;
        interest.put(number, added);
        return added;
    }

    private void change(long number, Consumer<Interest> change) {
        Interest each = interest.get(number);
        if (each != null) {
            show(each, 0);
            change.accept(each);
            show(each, each.hidden || each.price == Price.NONE ? 0 : Math.min(each.here, each.display));
            if (each.here + each.away == 0) {
                interest.remove(number);
            }
        }
    }

    private void show(Interest each, int qty) {
        long more = (long) qty - each.shown;
        if (more != 0) {
            each.shown = qty;
            if (qty > 0) {
                each.shownAt = each.book.series.underlying().ticks().displayed(each.side, each.price);
            }
            Top difference = new Top(
                    each.shownAt,
                    more,
                    each.capacity == Capacity.CUSTOMER ? more : 0,
                    each.capacity == Capacity.PROFESSIONAL ? more : 0);
            each.book
                    .side(each.side)
                    .merge(
                            each.shownAt,
                            difference,
                            (level, by) -> level.size() + by.size() == 0 ? null : level.plus(by));
            changed.add(each.book);
        }
    }

    private View bookOf(int port, int series) {
        return of(reference.ports.get(port).venue(), reference.series.get(series));
    }
}
