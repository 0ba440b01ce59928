package org.breakwater.engine.complex;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Consumer;
import org.breakwater.engine.book.Book;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.jspecify.annotations.Nullable;

/**
 * Finds the strategies that may trade now that a leg has changed, without looking at the others.
 *
 * <p>The gap between a strategy's best order and its derived price is shared out among its legs. Until some leg has
 * moved by its share, the gap cannot have closed. A strategy is due only if it passes a test of the present state, so
 * no event depends on the triggers, and a snapshot need not hold them.
 */
final class Triggers {
    private final Queue<LegWatch> changed = new ArrayDeque<>();
    private final Queue<Strategy> due = new PriorityQueue<>(Comparator.comparingInt(Strategy::number));
    private final Consumer<Strategy> look = this::look;

    void watch(Strategy strategy) {
        for (int i = 0; i < strategy.legs.size(); i++) {
            Book book = strategy.legs.get(i).book();
            strategy.watches[i] = book.watcher() instanceof LegWatch watch ? watch : new LegWatch(book, changed);
            strategy.places[i] = strategy.watches[i].add(strategy);
            book.watcher(strategy.watches[i]);
        }
        arm(strategy);
    }

    /** It is given every strategy, since they share their watches. */
    void unwatch(List<Strategy> all) {
        all.forEach(strategy -> strategy.legs.forEach(leg -> leg.book().watcher(null)));
        changed.clear();
    }

    /** For when its legs' books are not yet known: any change of one has it looked at. */
    void alert(Strategy strategy) {
        setAll(strategy, LegWatch.ALWAYS);
    }

    void forgetChanges() {
        while (!changed.isEmpty()) {
            changed.remove().fire(this::arm);
        }
    }

    /** The one with the lowest number. */
    @Nullable
    Strategy nextDue() {
        while (!changed.isEmpty()) {
            changed.remove().fire(look);
        }
        Strategy strategy = due.poll();
        if (strategy != null) {
            strategy.due = false;
        }
        return strategy;
    }

    /**
     * Must follow any change that gives it a better order. True if it may trade as things are, and then any change of a
     * leg makes it due.
     */
    boolean arm(Strategy strategy) {
        if (strategy.isEmpty() || !strategy.isTrading()) {
            setAll(strategy, LegWatch.NEVER);
            return false;
        }
        ComplexQueue bids = strategy.side(Side.BUY);
        ComplexQueue offers = strategy.side(Side.SELL);
        boolean mayTrade = (!bids.isEmpty() && Side.BUY.takes(offers.bestLimit(), bids.bestLimit()))
                || bids.hasOrdersForOpening()
                || offers.hasOrdersForOpening()
                || reachesLegs(strategy, Side.BUY)
                || reachesLegs(strategy, Side.SELL);
        if (mayTrade) {
            setAll(strategy, LegWatch.ALWAYS);
        }
        return mayTrade;
    }

    private void look(Strategy strategy) {
        if (arm(strategy) && !strategy.due) {
            strategy.due = true;
            due.add(strategy);
        }
    }

    /** If it does not, this sets the triggers for that side. */
    private static boolean reachesLegs(Strategy strategy, Side side) {
        long limit = strategy.isBarredFromLegging()
                ? Price.NONE
                : strategy.side(side).bestLimit();
        long derived = limit == Price.NONE ? Price.NONE : strategy.derivedFor(side);
        if (side.takes(derived, limit)) {
            return true;
        }
        long share = derived == Price.NONE ? 0 : -Math.floorDiv(side.rank(limit - derived), strategy.contracts());
        for (int i = 0; i < strategy.legs.size(); i++) {
            StrategyLeg leg = strategy.legs.get(i);
            Side facing = leg.sideFor(side).opposite();
            long trigger = LegWatch.NEVER;
            if (derived != Price.NONE) {
                trigger = facing.rank(leg.bestFor(side)) + share;
            } else if (limit != Price.NONE && leg.bestFor(side) == Price.NONE) {
                trigger = LegWatch.ANY_PRICE;
            }
            strategy.watches[i].set(strategy.places[i], facing, trigger);
        }
        return false;
    }

    private static void setAll(Strategy strategy, long trigger) {
        for (int i = 0; i < strategy.legs.size(); i++) {
            strategy.watches[i].set(strategy.places[i], Side.BUY, trigger);
            strategy.watches[i].set(strategy.places[i], Side.SELL, trigger);
        }
    }
}
