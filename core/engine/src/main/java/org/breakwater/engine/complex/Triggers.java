package org.breakwater.engine.complex;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.Consumer;
import org.breakwater.engine.book.Book;
import org.breakwater.engine.market.Market;
import org.breakwater.engine.messages.JobKind;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.saved.SavedJob;
import org.breakwater.engine.work.Budget;
import org.breakwater.engine.work.Job;
import org.jspecify.annotations.Nullable;

/**
 * Finds the strategies that may trade now that a leg has changed, without looking at the others.
 *
 * <p>The gap between a strategy's best order and its derived price is shared out among its legs. Until some leg has
 * moved by its share, the gap cannot have closed. A strategy is due only if it passes a test of the present state, so
 * no event depends on the triggers, and a snapshot need not hold them. For the same reason the budget pays for every
 * strategy on a leg, and not for those that happen to be looked at.
 */
final class Triggers {
    private static final int LOOKS = 4;

    /** A leg with no more than this part of the bound in strategies costs nothing. */
    private static final int FREE_PART = 64;

    private final Market market;
    private final Queue<LegWatch> changed = new ArrayDeque<>();
    private final List<LegWatch> inHand = new ArrayList<>();
    private final Set<LegWatch> scanned = new HashSet<>();
    private final Queue<Strategy> due = new PriorityQueue<>(Comparator.comparingInt(Strategy::number));
    private final Consumer<Strategy> lookUnlessScanned = this::lookUnlessScanned;

    /** Goes through the strategies of a leg that has more than one input can pay for. */
    private record Scan(Triggers triggers, LegWatch watch) implements Job {
        @Override
        public boolean goOn() {
            return triggers.scan(watch);
        }

        @Override
        public void describe(SavedJob saved) {
            saved.kind = JobKind.LEG;
            saved.venue = watch.book.venue.number();
            saved.series = watch.book.series.number();
            saved.number = watch.scanAt;
            saved.again = watch.scansAgain;
        }
    }

    Triggers(Market market) {
        this.market = market;
        market.backlog.restores(JobKind.LEG, saved -> {
            Book book = market.books.of(
                    market.reference.venues.get(saved.venue), market.reference.series.get(saved.series));
            LegWatch watch = (LegWatch) requireNonNull(book.watcher());
            watch.scanAt = Objects.checkIndex(saved.number, watch.strategies.size());
            watch.scansAgain = saved.again;
            scanned.add(watch);
            return new Scan(this, watch);
        });
    }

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
        scanned.forEach(watch -> market.backlog.remove(new Scan(this, watch)));
        scanned.clear();
    }

    /** For when its legs' books are not yet known: any change of one has it looked at. */
    void alert(Strategy strategy) {
        setAll(strategy, LegWatch.ALWAYS);
    }

    void forgetChanges() {
        while (!changed.isEmpty()) {
            LegWatch watch = changed.remove();
            watch.onSeen();
            watch.look().fire(this::arm);
        }
    }

    boolean hasNews() {
        return !changed.isEmpty() || !due.isEmpty();
    }

    /** The one with the lowest number. */
    @Nullable
    Strategy nextDue() {
        for (LegWatch watch = changed.poll(); watch != null; watch = changed.poll()) {
            watch.onSeen();
            if (pays(watch)) {
                inHand.add(watch);
            } else {
                watch.scansAgain = watch.scanAt > 0;
                watch.scanAt = Math.max(0, watch.scanAt);
                scanned.add(watch);
                market.backlog.add(new Scan(this, watch), Budget.EXCHANGE);
            }
        }
        for (int i = 0; i < inHand.size(); i++) {
            inHand.get(i).look().fire(lookUnlessScanned);
        }
        inHand.clear();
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
        setAll(strategy, LegWatch.NEVER);
        if (strategy.isEmpty() || !strategy.isTrading()) {
            return false;
        }
        boolean mayTrade = strategy.side(Side.BUY).hasOrdersForOpening()
                || strategy.side(Side.SELL).hasOrdersForOpening()
                || ordersMayMeet(strategy)
                || reachesLegs(strategy, Side.BUY)
                || reachesLegs(strategy, Side.SELL);
        if (mayTrade) {
            setAll(strategy, LegWatch.ALWAYS);
        }
        return mayTrade;
    }

    private boolean pays(LegWatch watch) {
        Budget budget = market.budget;
        int count = watch.strategies.size();
        if (watch.scanAt != LegWatch.NO_SCAN) {
            return false;
        }
        if (count <= budget.bound() / FREE_PART) {
            return true;
        }
        boolean affords = budget.affords(count / 2);
        budget.look(affords ? (long) LOOKS * count : 0);
        return affords;
    }

    /** While another leg has moved unseen, a trigger that is not reached says nothing, so then all are looked at. */
    private boolean scan(LegWatch watch) {
        int from = watch.scanAt;
        int to = Math.min(watch.strategies.size(), from + Math.max(1, market.budget.bound() / 4));
        if (scanned.size() == 1 && changed.isEmpty()) {
            watch.look().fire(from, to, strategy -> look(strategy, true));
        } else {
            watch.strategies.subList(from, to).forEach(strategy -> look(strategy, true));
        }
        market.budget.look((long) LOOKS * (to - from));
        watch.scanAt = to < watch.strategies.size() ? to : watch.scansAgain ? 0 : LegWatch.NO_SCAN;
        watch.scansAgain &= watch.scanAt > 0;
        return watch.scanAt == LegWatch.NO_SCAN && scanned.remove(watch);
    }

    private boolean awaitsScan(Strategy strategy) {
        for (int i = 0; !scanned.isEmpty() && i < strategy.watches.length; i++) {
            LegWatch watch = strategy.watches[i];
            if (watch.scanAt != LegWatch.NO_SCAN && (watch.scansAgain || watch.scanAt <= strategy.places[i])) {
                return true;
            }
        }
        return false;
    }

    private void lookUnlessScanned(Strategy strategy) {
        look(strategy, !awaitsScan(strategy));
    }

    private void look(Strategy strategy, boolean mayBeDue) {
        if (arm(strategy) && mayBeDue && !strategy.due) {
            strategy.due = true;
            due.add(strategy);
        }
    }

    /**
     * Two orders never trade outside the derived bid and offer (C11). If that is all that stops them, this sets the
     * triggers.
     */
    private boolean ordersMayMeet(Strategy strategy) {
        ComplexQueue bids = strategy.side(Side.BUY);
        if (bids.isEmpty() || !Side.BUY.takes(strategy.side(Side.SELL).bestLimit(), bids.bestLimit())) {
            return false;
        }
        // Before work was bounded, a turn that came to nothing still used up steps that others needed.
        return !market.budget.isBounded() || !(legsAreBetter(strategy, Side.BUY) || legsAreBetter(strategy, Side.SELL));
    }

    private static boolean legsAreBetter(Strategy strategy, Side side) {
        long derived = strategy.derivedFor(side);
        long gap = derived == Price.NONE
                ? 0
                : side.rank(strategy.side(side.opposite()).bestLimit() - derived);
        for (int i = 0; gap > 0 && i < strategy.legs.size(); i++) {
            StrategyLeg leg = strategy.legs.get(i);
            Side facing = leg.sideFor(side).opposite();
            strategy.watches[i].whenAtMost(
                    strategy.places[i], facing, facing.rank(leg.bestFor(side)) - shareOf(gap, strategy));
        }
        return gap > 0;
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
        long share = derived == Price.NONE ? 0 : shareOf(side.rank(derived - limit), strategy);
        for (int i = 0; limit != Price.NONE && i < strategy.legs.size(); i++) {
            StrategyLeg leg = strategy.legs.get(i);
            Side facing = leg.sideFor(side).opposite();
            if (derived != Price.NONE) {
                strategy.watches[i].whenAtLeast(strategy.places[i], facing, facing.rank(leg.bestFor(side)) + share);
            } else if (leg.bestFor(side) == Price.NONE) {
                strategy.watches[i].whenAtLeast(strategy.places[i], facing, LegWatch.ANY_PRICE);
            }
        }
        return false;
    }

    /** Rounded up. */
    private static long shareOf(long gap, Strategy strategy) {
        return -Math.floorDiv(-gap, strategy.contracts());
    }

    private static void setAll(Strategy strategy, long trigger) {
        for (int i = 0; i < strategy.legs.size(); i++) {
            strategy.watches[i].setAll(strategy.places[i], trigger);
        }
    }
}
