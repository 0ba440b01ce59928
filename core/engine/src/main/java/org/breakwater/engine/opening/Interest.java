package org.breakwater.engine.opening;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.breakwater.engine.book.Book;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.book.QuoteView;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.reference.RuleChange;
import org.breakwater.engine.work.Budget;

/**
 * What takes part in one series' opening, as it stands: orders with their reserve, Opening Sweeps, and Valid Width
 * Quotes.
 */
final class Interest {
    /**
     * The widest Quality Opening Market, in cents: the highest bid of a band, and then non-penny, penny and all-penny.
     */
    private static final int[][] QUALITY = {
        {40, 15, 10, 6},
        {100, 15, 10, 10},
        {200, 22, 10, 12},
        {300, 30, 14, 14},
        {500, 45, 20, 18},
        {700, 60, 30, 24},
        {1_000, 75, 40, 40},
        {1_500, 90, 60, 60},
        {2_000, 90, 80, 80},
        {3_000, 120, 120, 100},
        {4_000, 150, 160, 120},
        {Integer.MAX_VALUE, 225, 200, 160}
    };

    final Book book;

    final Budget budget;

    /** How many have a Valid Width Quote, and whether the Primary Market Maker is one. */
    int quoters;

    boolean primaryQuotes;

    /** The Pre-Market BBO, from Valid Width Quotes alone. */
    final Band quoted;

    final Band away;
    /** The best of the quotes that are too wide to take part. */
    private Band wide = Band.ANY_PRICE;

    /** Their size, by the rank of each side's price. */
    private final Map<Long, Long> wideSizes = new HashMap<>();

    private long bestBid = Price.NONE;
    private long bestAsk = Price.NONE;
    private long lowestBid = Price.NONE;
    private long highestAsk = Price.NONE;

    Interest(Book book, Budget budget) {
        this.book = book;
        this.budget = budget;
        book.forEachQuote(this::add);
        quoted = new Band(bestBid, bestAsk);
        away = new Band(book.away().facing(Side.SELL), book.away().facing(Side.BUY));
    }

    /** Whether anything on the book could trade, here or away. */
    static boolean isCrossed(Book book) {
        return wouldTake(book, Side.BUY) || wouldTake(book, Side.SELL);
    }

    private static boolean wouldTake(Book book, Side side) {
        return book.bestPrice(side) != Price.NONE && book.wouldTake(side, book.bestPrice(side));
    }

    long wideSizeThrough(Side side, long price) {
        long size = 0;
        for (Map.Entry<Long, Long> each : wideSizes.entrySet()) {
            boolean isOfSide = (each.getKey() > 0) == (side.rank(1) > 0);
            size += isOfSide && each.getKey() >= side.rank(price) ? each.getValue() : 0;
        }
        return size;
    }

    private void add(QuoteView quote) {
        long bid = quote.restingPrice(Side.BUY);
        long ask = quote.restingPrice(Side.SELL);
        if (!quote.hasValidWidth()) {
            wide = wide.within(new Band(bid, ask));
            for (Side side : Side.values()) {
                wideSizes.merge(side.rank(quote.restingPrice(side)), (long) quote.resting(side), Long::sum);
            }
            return;
        }
        bestBid = Side.SELL.better(bid, bestBid);
        lowestBid = Side.BUY.better(bid, lowestBid);
        bestAsk = Side.BUY.better(ask, bestAsk);
        highestAsk = Side.SELL.better(ask, highestAsk);
        quoters++;
        primaryQuotes |= quote.badge().equals(book.series.underlying().primaryOn(book.venue));
    }

    boolean wantsRouting() {
        return isCrossed(book)
                && Stream.of(Side.values())
                        .anyMatch(side -> book.away().facing(side) != Price.NONE
                                && book.side(side).firstRoutable(book.away().facing(side)) != null);
    }

    boolean waitsForLimitState() {
        return book.isInLimitState()
                && book.venue.follows(RuleChange.OPENING_WAITS_OUT_A_LIMIT_STATE)
                && Stream.of(Side.values()).anyMatch(side -> book.bestPrice(side) == Order.atMarket(side));
    }

    /**
     * The prices at which it may trade at all: those within the opening range of the best quotes of any width, here or
     * away.
     */
    Band collar() {
        if (!book.venue.follows(RuleChange.OPENING_HAS_A_COLLAR)) {
            return Band.ANY_PRICE;
        }
        Band market = quoted.within(wide).within(away).uncrossed();
        return market.widened(book.venue.openingRange(), book).around(market);
    }

    /** The price of NOM's cross. */
    long nearestAllowed(long price) {
        return away.clip(collar().clip(price));
    }

    boolean isQualityMarket() {
        long bid = Math.max(0, quoted.low());
        int column =
                switch (book.series.underlying().ticks()) {
                    case NON_PENNY -> 1;
                    case PENNY -> 2;
                    case ALL_PENNY -> 3;
                };
        int[] band = Stream.of(QUALITY)
                .filter(each -> bid <= each[0] * Price.CENT)
                .findFirst()
                .orElseThrow();
        return quoted.high() != Price.NONE && quoted.high() - bid <= band[column] * Price.CENT;
    }

    /** Step 4: whether it may trade at this price with no price discovery. */
    boolean opensAtOnce(long price) {
        if (!collar().contains(price)) {
            return false;
        }
        if (away.isAbsent()) {
            return quoted.contains(price) && isQualityMarket();
        }
        return away.contains(price) && (quoted.contains(price) || (quoted.isCrossed() && away.low() != Price.NONE));
    }

    /** Step 5: the Opening Quote Range. */
    Band range() {
        Band best = quoted.within(away);
        Band whenCrossed = away.isAbsent() ? new Band(lowestBid, highestAsk) : away;
        return (best.isCrossed() ? whenCrossed : best.widened(book.venue.openingRange(), book)).within(collar());
    }
}
