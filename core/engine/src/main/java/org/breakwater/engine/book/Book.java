package org.breakwater.engine.book;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.reference.Series;
import org.breakwater.engine.reference.Venue;

/** One series on one venue. */
public final class Book {
    public final Venue venue;
    public final Series series;
    public final AwayQuotes away;
    private final Ladder bids = new Ladder(Side.BUY);
    private final Ladder asks = new Ladder(Side.SELL);

    Book(Venue venue, Series series, AwayQuotes away) {
        this.away = away;
        this.venue = venue;
        this.series = series;
    }

    public Ladder side(Side side) {
        return side == Side.BUY ? bids : asks;
    }

    /** What an incoming order on this side trades with. */
    public Ladder facing(Side side) {
        return side == Side.BUY ? asks : bids;
    }

    /** The national best price that an order on this side could trade at: for a buy, the NBO. It may be absent. */
    public long nationalBest(Side side) {
        long here = facing(side).bestPrice();
        long shown = here != Price.NONE && venue.rules().pennyOrders() ? displayed(side.opposite(), here) : here;
        return side.better(shown, away.facing(side));
    }

    public boolean accepts(long price) {
        long increment = venue.rules().pennyOrders()
                ? Price.CENT
                : series.underlying().ticks().at(price);
        // Dividing an int by a variable is several times faster than dividing a long.
        return price > 0 && price <= Price.MAX && (int) price % (int) increment == 0;
    }

    /** The price at which interest is shown: bids are rounded down to the increment, and offers up. */
    public long displayed(Side side, long price) {
        return series.underlying().ticks().displayed(side, price);
    }

    /** The size shown at each price, best first. */
    public Map<Long, Long> depth(Side side) {
        return depth(side, Integer.MAX_VALUE);
    }

    public Map<Long, Long> depth(Side side, int prices) {
        Map<Long, Long> depth = new LinkedHashMap<>();
        Ladder ladder = side(side);
        for (int i = 0; i < ladder.depth(); i++) {
            Level level = ladder.level(i);
            long shownAt = displayed(side, level.price);
            if (depth.size() == prices && !depth.containsKey(shownAt)) {
                break;
            }
            if (level.qty > 0) {
                depth.merge(shownAt, level.qty, Long::sum);
            }
        }
        return depth;
    }

    /** Best price first, and then oldest first. */
    public void forEachResting(Side side, Consumer<Order> action) {
        Ladder ladder = side(side);
        for (int depth = 0; depth < ladder.depth(); depth++) {
            for (Order order = ladder.level(depth).oldest; order != null; order = order.behind) {
                action.accept(order);
            }
        }
    }
}
