package org.breakwater.engine.book;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.function.Consumer;
import org.breakwater.engine.messages.Phase;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.Ticks;
import org.breakwater.engine.reference.Series;
import org.breakwater.engine.reference.Venue;
import org.jspecify.annotations.Nullable;

/** One series on one venue. */
public final class Book {
    public final Venue venue;
    public final Series series;
    public final AwayQuotes away;
    public final Status status;

    /** Never {@link Phase#HALTED}: a halt is a state of its own, which holds up the opening. */
    public Phase phase;

    public boolean halted;
    public long lastPrice = Price.NONE;
    public long previousClose = Price.NONE;
    public @Nullable Stops stops;

    /** Saves looking for Opening Sweeps where there are none. */
    public boolean mayHaveSweeps;

    boolean touched;
    private final Queue<Book> toReview;
    private final Ladder bids;
    private final Ladder asks;

    Book(Status status, Series series, AwayQuotes away, Queue<Book> toReview, SpareLevels spares) {
        bids = new Ladder(Side.BUY, spares);
        asks = new Ladder(Side.SELL, spares);
        this.away = away;
        this.status = status;
        this.venue = status.venue;
        this.phase = status.phaseOf(series);
        this.halted = status.isHalted(series);
        this.toReview = toReview;
        this.series = series;
    }

    public boolean isTrading() {
        return phase == Phase.TRADING;
    }

    /** As members are told of it. */
    public Phase shownPhase() {
        return halted && phase != Phase.CLOSED ? Phase.HALTED : phase;
    }

    public boolean isInLimitState() {
        return status.inLimitState.get(series.underlying().number());
    }

    /** Has it looked at once the input in hand is done, if a stop or an opening may be waiting on it. */
    public void touch() {
        if ((phase != Phase.TRADING || stops != null) && !touched) {
            touched = true;
            toReview.add(this);
        }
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
        long here = isTrading() ? facing(side).bestPrice() : Price.NONE;
        long shown = here != Price.NONE && venue.rules().pennyOrders() ? displayed(side.opposite(), here) : here;
        return side.better(shown, away.facing(side));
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
            if (level.shown() > 0 && level.price != Order.atMarket(side)) {
                depth.merge(shownAt, level.shown(), Long::sum);
            }
        }
        return depth;
    }

    /** Both sides, in a list of the caller's own. */
    public List<Order> resting() {
        List<Order> all = new ArrayList<>();
        forEachResting(Side.BUY, all::add);
        forEachResting(Side.SELL, all::add);
        return all;
    }

    /** Best price first, and then oldest first. */
    public void forEachResting(Side side, Consumer<Order> action) {
        Ladder ladder = side(side);
        for (int depth = 0; depth < ladder.depth(); depth++) {
            for (Order order = ladder.level(depth).oldest(); order != null; order = order.behind()) {
                action.accept(order);
            }
        }
    }
}
