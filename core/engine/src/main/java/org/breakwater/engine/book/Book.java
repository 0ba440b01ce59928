package org.breakwater.engine.book;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.breakwater.engine.messages.Phase;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.Ticks;
import org.breakwater.engine.messages.saved.SavedBook;
import org.breakwater.engine.records.Top;
import org.breakwater.engine.reference.AwayMarket;
import org.breakwater.engine.reference.Identifier;
import org.breakwater.engine.reference.RuleChange;
import org.breakwater.engine.reference.Series;
import org.breakwater.engine.reference.Venue;
import org.jspecify.annotations.Nullable;

/**
 * One series on one venue.
 *
 * <p>Its quotes lie packed in its {@link Strip}. A method that gives a queue unpacks them into orders, which are good
 * until the turn is settled, or for a reader between inputs, until it next asks for quotes. {@link Books} packs them
 * again by itself.
 */
public final class Book extends Instrument {
    /** Hears of changes in the middle of an input, and so only makes a note of them. */
    public interface Watcher {
        /** Its best prices, or the sizes there, may have changed. */
        void onChange();

        void onPhase();
    }

    public final Venue venue;
    public final Series series;

    public final Status status;

    public boolean halted;
    /** It has a halt of its own as well as its class's. */
    public boolean haltedTwice;

    public long lastPrice = Price.NONE;
    public long previousClose = Price.NONE;

    /** How many of its venue's moves it has made before its class has. */
    public int movesAhead;

    boolean touched;
    AwayQuotes everyAwayQuote;
    final Strip strip;
    /** Among its strip's books. */
    final int place;

    @Nullable
    Quote unpacked;

    private final Books books;
    private Phase phase;
    private @Nullable Stops stops;

    /** With no last price, they are those of the day that has closed. */
    private @Nullable Sales sales;

    private @Nullable Perishables perishables;
    private @Nullable Watcher watcher;

    Book(Books books, Strip strip, Status status, Series series, AwayQuotes away) {
        this.books = books;
        this.strip = strip;
        this.place = series.number() % Strip.SERIES;
        this.series = series;
        this.everyAwayQuote = away;
        this.status = status;
        this.venue = status.venue;
        this.phase = status.phaseOf(series);
        this.halted = status.isHalted(series);
        watch();
    }

    /** The slice of a snapshot that it is saved in. */
    public int slice() {
        return strip.number;
    }

    /** Never {@link Phase#HALTED}: a halt is a state of its own, which holds up the opening. */
    public Phase phase() {
        return phase;
    }

    public void enter(Phase phase) {
        beforeChange();
        Display display = status.display;
        if (display != null && isTrading() != (phase == Phase.TRADING)) {
            display.beforeTrading(this, !isTrading());
        }
        this.phase = phase;
        watch();
        if (watcher != null) {
            watcher.onPhase();
        }
    }

    /** The quotes of every market but this venue itself. */
    public AwayQuotes away() {
        AwayMarket own = venue.asAwayMarket();
        return own == null ? everyAwayQuote : everyAwayQuote.without(own);
    }

    /** Uses up some of an away market's quote, as {@link AwayQuotes#take} does. */
    public int takeAwayQuote(AwayMarket market, Side side, int qty) {
        beforeChange();
        return away().take(market, side, qty);
    }

    /** Makes this its last price, which its stop orders hear of. */
    public void onSale(long trade, long price) {
        beforeChange();
        if (keepsSales()) {
            sales = lastPrice == Price.NONE ? null : sales;
            keepSales().add(trade, price);
        }
        lastPrice = price;
        if (stops != null) {
            stops.onTrade(price);
            touch();
        }
    }

    /** Whether a ruling can correct its last sale. */
    public boolean keepsSales() {
        return venue.follows(RuleChange.RULING_CORRECTS_THE_LAST_SALE);
    }

    /** V3. With no new price the trade is busted. */
    public void onRuling(long trade, long price, long newPrice) {
        beforeChange();
        boolean isOpen = lastPrice != Price.NONE;
        Sales kept = keepSales();
        if (!kept.isEmpty()) {
            kept.rule(trade, price, newPrice);
            lastPrice = isOpen ? kept.last() : Price.NONE;
            previousClose = isOpen ? previousClose : kept.isEmpty() ? kept.earlierClose : kept.last();
        }
        sales = kept.isEmpty() ? null : kept;
        if (stops != null) {
            stops.onRuling(price);
        }
    }

    /** Its last price becomes its close. */
    public void closeDay() {
        if (lastPrice != Price.NONE) {
            if (sales != null) {
                sales.earlierClose = previousClose;
            }
            previousClose = lastPrice;
            lastPrice = Price.NONE;
        }
    }

    /** For when no ruling can reach the day that has closed. */
    void forgetClosedSales() {
        sales = lastPrice == Price.NONE ? null : sales;
    }

    /** For a buy the highest of its kept sales, from this trade on, or {@link Price#NONE}. */
    long furthestSale(Side side, long firstTrade) {
        return sales == null ? Price.NONE : sales.furthest(side, firstTrade);
    }

    public @Nullable Stops stops() {
        return stops;
    }

    void stops(@Nullable Stops stops) {
        this.stops = stops;
        watch();
    }

    /** Null if it has never had any. */
    public @Nullable Perishables perishables() {
        return perishables;
    }

    void perish(Order order, boolean isPerishable) {
        perishables = perishables != null ? perishables : new Perishables();
        order.isPerishable = isPerishable;
        if (isPerishable) {
            perishables.add(order);
        } else {
            perishables.remove(order);
        }
        watch();
    }

    /** It has one while it is a leg of a strategy. */
    public @Nullable Watcher watcher() {
        return watcher;
    }

    public void watcher(@Nullable Watcher watcher) {
        this.watcher = watcher;
        watch();
    }

    public boolean isTrading() {
        return phase == Phase.TRADING;
    }

    /** As members are told of it. */
    public Phase shownPhase() {
        return shown(phase, halted);
    }

    static Phase shown(Phase phase, boolean halted) {
        return halted && phase != Phase.CLOSED ? Phase.HALTED : phase;
    }

    public boolean isInLimitState() {
        return status.inLimitState.get(series.underlying().number());
    }

    /** Has it looked at once the input in hand is done, if a stop, an opening or a strategy may be waiting on it. */
    public void touch() {
        if (watcher != null) {
            watcher.onChange();
        }
        if (needsReview() && !touched) {
            touched = true;
            books.toReview.add(this);
        }
    }

    public boolean needsReview() {
        return phase == Phase.TRADING
                ? stops != null
                : phase == Phase.OPENING || (perishables != null && perishables.hasSweeps());
    }

    public Ladder side(Side side) {
        return strip.ladder(this, side);
    }

    /** What an incoming order on this side trades with. */
    public Ladder facing(Side side) {
        return side(side.opposite());
    }

    /** Of the interest that rests on this side, or {@link Price#NONE}. */
    public long bestPrice(Side side) {
        return side.rank(strip.bestRank(rowOf(side)));
    }

    /** The national best price that an order on this side could trade at: for a buy, the NBO. It may be absent. */
    public long nationalBest(Side side) {
        long here = isTrading() ? bestPrice(side.opposite()) : Price.NONE;
        long shown = here != Price.NONE && venue.rules().pennyOrders() ? displayed(side.opposite(), here) : here;
        return side.better(shown, away().facing(side));
    }

    /** Whether this limit would lock or cross this book or an away market. */
    public boolean wouldTake(Side side, long price) {
        Side resting = side.opposite();
        long facing = Math.max(strip.bestRank(rowOf(resting)), away().bestRank(resting));
        return facing >= resting.rank(price);
    }

    /** Whether it is trading, and this limit {@linkplain #wouldTake would take}. */
    public boolean isMarketable(Side side, long price) {
        return isTrading() && wouldTake(side, price);
    }

    public boolean accepts(long price) {
        long increment = venue.rules().pennyOrders()
                ? Price.CENT
                : series.underlying().ticks().at(price);
        return price > 0 && price <= Price.MAX && Ticks.over(price, increment) == 0;
    }

    /** The price at which interest is shown: bids are rounded down to the increment, and offers up. */
    public long displayed(Side side, long price) {
        return series.underlying().ticks().displayed(side, price);
    }

    /** The size shown at each price, best first. Not in the middle of an input. */
    public Map<Long, Long> depth(Side side) {
        return depth(side, Integer.MAX_VALUE);
    }

    public Map<Long, Long> depth(Side side, int prices) {
        Map<Long, Long> depth = new LinkedHashMap<>();
        for (Level level = side(side).best(); level != null; level = side(side).behind(level.price())) {
            long shownAt = displayed(side, level.price());
            if (depth.size() == prices && !depth.containsKey(shownAt)) {
                break;
            }
            if (level.shown() > 0 && level.price() != Order.atMarket(side)) {
                depth.merge(shownAt, level.shown(), Long::sum);
            }
        }
        books.packing.pack(this);
        return depth;
    }

    /** What one side displays at its best price. */
    public void top(Side side, Top into) {
        strip.top(place, side, into);
    }

    public boolean isEmpty() {
        return bestPrice(Side.BUY) == Price.NONE && bestPrice(Side.SELL) == Price.NONE;
    }

    /** Whether anything but packed quotes rests here. */
    public boolean hasOrders() {
        return hasLevels(Side.BUY) || hasLevels(Side.SELL);
    }

    /** Each quote that has a side on the book, packed or not, in no order that may be relied on. */
    public void forEachQuote(Consumer<QuoteView> action) {
        books.forEachQuote(this, action);
        for (Quote quote = unpacked; quote != null; quote = quote.next) {
            action.accept(quote);
        }
    }

    public boolean hasValidWidthQuote(Identifier badge) {
        unpackQuotes();
        return Stream.iterate(unpacked, Objects::nonNull, quote -> quote.next)
                .anyMatch(quote -> quote.badge().equals(badge) && quote.hasValidWidth());
    }

    /** The order that {@linkplain Order#isPromised is promised}, if there is one. */
    public @Nullable Order promised() {
        Order first = hasLine() ? line().first() : null;
        return first != null && first.isPromised() ? first : null;
    }

    /** Null unless it rests. */
    public @Nullable Order sideOfQuote(Identifier badge, Side side) {
        unpackQuotes();
        return unpackedSide(badge, side);
    }

    /** Null unless it rests, and has been unpacked with its level. */
    public @Nullable Order unpackedSide(Identifier badge, Side side) {
        Quote quote = unpacked;
        while (quote != null && !(quote.badge().equals(badge) && quote.side(side).resting > 0)) {
            quote = quote.next;
        }
        return quote == null ? null : quote.side(side);
    }

    /** The resting sides of the quotes that are not Valid Width Quotes, in no order that may be relied on. */
    public List<Order> wideQuotes() {
        unpackQuotes();
        return Stream.iterate(unpacked, Objects::nonNull, quote -> quote.next)
                .filter(quote -> !quote.hasValidWidth())
                .flatMap(quote -> Stream.of(quote.bid, quote.ask))
                .filter(side -> side.resting > 0)
                .toList();
    }

    /** Those that rest, and those that are waiting in line. */
    public List<Order> sidesOfQuotes() {
        unpackQuotes();
        Stream<Order> resting = Stream.iterate(unpacked, Objects::nonNull, quote -> quote.next)
                .flatMap(quote -> Stream.of(quote.bid, quote.ask))
                .filter(side -> side.resting > 0);
        return Stream.concat(resting, hasLine() ? line().quotes.stream() : Stream.empty())
                .toList();
    }

    /** Both sides, quotes included, in a list of the caller's own. */
    public List<Order> resting() {
        List<Order> all = new ArrayList<>();
        forEachResting(Side.BUY, all::add);
        forEachResting(Side.SELL, all::add);
        return all;
    }

    /** Best price first, and then oldest first. */
    public void forEachResting(Side side, Consumer<Order> action) {
        unpackQuotes();
        if (hasLevels(side)) {
            side(side).forEachInLevels(action);
        }
    }

    /** Whether nothing rests or waits here, and no other part of the engine holds it. */
    boolean isIdle() {
        return orders == 0
                && isEmpty()
                && !isBusy()
                && watcher == null
                && movesAhead == 0
                && (phase != Phase.OPENING || halted);
    }

    /** False if there is nothing to say of it that its venue's status does not. */
    boolean describe(SavedBook saved) {
        saved.venue = venue.number();
        saved.series = series.number();
        saved.phase = phase;
        saved.halted = halted;
        saved.haltedTwice = haltedTwice;
        saved.last = lastPrice;
        saved.previousClose = previousClose;
        saved.movesAhead = movesAhead;
        saved.sales.clear();
        saved.earlierClose = Price.NONE;
        if (sales != null) {
            sales.describe(saved);
        }
        (stops == null ? Stops.NONE : stops).describe(saved);
        return phase != status.phaseOf(series)
                || movesAhead > 0
                || Stops.areIn(saved)
                || halted != status.isHalted(series)
                || haltedTwice
                || lastPrice != Price.NONE
                || previousClose != Price.NONE;
    }

    void restore(SavedBook saved) {
        enter(saved.phase);
        halted = saved.halted;
        haltedTwice = saved.haltedTwice;
        lastPrice = saved.last;
        previousClose = saved.previousClose;
        movesAhead = saved.movesAhead;
        if (saved.sales.size() > 0) {
            Sales kept = new Sales();
            saved.sales.stream().forEach(sale -> kept.add(sale.trade, sale.price));
            kept.earlierClose = saved.earlierClose;
            sales = kept;
        }
        if (Stops.areIn(saved)) {
            Stops.of(this).restore(saved);
        }
    }

    /**
     * Lets a snapshot that is under way save it first. Each method that changes a book or a resting order calls this,
     * and so do {@link Books#of} and {@link LiveOrders#find}, whose callers may set a field.
     */
    @Override
    public void beforeChange() {
        books.slices.beforeChange(slice());
    }

    /** For a caller that is about to be given its queues. */
    void unpackQuotes() {
        beforeChange();
        if (quotedRank(Side.BUY) != Price.NONE || quotedRank(Side.SELL) != Price.NONE) {
            books.packing.unpackAll(this);
        }
    }

    /** Those that are the best of the packed quotes on one side. */
    void unpackBest(Side side) {
        books.packing.unpackBest(this, side);
    }

    long quotedRank(Side side) {
        return strip.quotedRank(rowOf(side));
    }

    Quote unpack(int slot) {
        return books.packing.unpack(this, slot);
    }

    Books books() {
        return books;
    }

    int rowOf(Side side) {
        return Strip.rowOf(place, side);
    }

    boolean hasLevels(Side side) {
        return strip.levelsRank(rowOf(side)) != Price.NONE;
    }

    /** Best price first, and then oldest first. It leaves packed quotes out. */
    public void forEachInLevels(Side side, Consumer<Order> action) {
        books.packing.packAfterReaders();
        if (hasLevels(side)) {
            side(side).forEachInLevels(action);
        }
    }

    private Sales keepSales() {
        if (sales == null) {
            sales = new Sales();
            if (lastPrice != Price.NONE) {
                sales.add(Sales.UNNUMBERED, lastPrice);
            }
        }
        return sales;
    }

    private void watch() {
        strip.watched = needsReview() || watcher != null ? strip.watched | 1L << place : strip.watched & ~(1L << place);
    }
}
