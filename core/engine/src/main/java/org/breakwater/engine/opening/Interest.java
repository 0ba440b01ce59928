package org.breakwater.engine.opening;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.breakwater.engine.book.Book;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.messages.Capacity;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.reference.Identifier;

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

    /** Each side best first. */
    final List<Order> orders = new ArrayList<>();

    final List<Order> wideQuotes = new ArrayList<>();
    final Set<Identifier> quoters = new HashSet<>();

    /** The Pre-Market BBO, from Valid Width Quotes alone. */
    final Band quoted;

    final Band away;
    private long lowestBid = Price.NONE;
    private long highestAsk = Price.NONE;

    Interest(Book book) {
        this.book = book;
        long bid = Price.NONE;
        long ask = Price.NONE;
        for (Order order : book.resting()) {
            if (order.isQuote() && !book.hasValidWidthQuote(order.identifier())) {
                wideQuotes.add(order);
                continue;
            }
            orders.add(order);
            if (order.isQuote() && order.side() == Side.BUY) {
                bid = Side.SELL.better(order.price(), bid);
                lowestBid = order.price();
            } else if (order.isQuote()) {
                ask = Side.BUY.better(order.price(), ask);
                highestAsk = order.price();
                quoters.add(order.identifier());
            }
        }
        quoted = new Band(bid, ask);
        away = new Band(book.away.facing(Side.SELL), book.away.facing(Side.BUY));
    }

    /** Only a public customer's order is routed in an opening. */
    static boolean isRoutable(Order order) {
        return order.mayRoute() && (order.capacity() == Capacity.CUSTOMER || order.capacity() == Capacity.PROFESSIONAL);
    }

    boolean wantsRouting() {
        return orders.stream()
                .anyMatch(order ->
                        isRoutable(order) && order.side().takes(book.away.facing(order.side()), order.price()));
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
        if (away.isAbsent()) {
            return quoted.contains(price) && isQualityMarket();
        }
        return away.contains(price) && (quoted.contains(price) || (quoted.isCrossed() && away.low() != Price.NONE));
    }

    /** Step 5: the Opening Quote Range. */
    Band range() {
        Band best = quoted.within(away);
        if (!best.isCrossed()) {
            return best.widened(book.venue.openingRange(), book);
        }
        return away.isAbsent() ? new Band(lowestBid, highestAsk) : away;
    }
}
