package org.breakwater.engine.complex;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.protections.PriceLevelProtection;
import org.breakwater.engine.reference.Identifier;
import org.breakwater.engine.work.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Decides the steps of one order's turn (C12), and changes nothing. It goes on as if each step had been taken, so a
 * whole turn can be planned before any of it is done.
 */
final class Walk {
    /** How many resting orders with no leg prices are looked at for one step. */
    private static final int MOST_PASSED_OVER = 100;

    private final ComplexOrder order;
    private final Side side;
    private final ComplexQueue facing;
    private final StepBudget steps;
    private final Budget budget;

    /** The sides of the legs that the order would take, and those that a contra order would. */
    private final List<LegView> near;

    private final List<LegView> far;
    private final List<PriceLevelProtection> protections;

    /** The resting orders that have been reached, and not yet used. */
    private final List<ComplexOrder> reached = new ArrayList<>();

    private @Nullable ComplexOrder lastReached;
    private int left;

    /** The most trades that its steps so far could take. */
    private long trades;

    Walk(ComplexOrder order, StepBudget steps, Budget budget) {
        this.steps = steps;
        this.order = order;
        this.budget = budget;
        side = order.side();
        facing = order.strategy.side(side.opposite());
        near = views(side);
        far = views(side.opposite());
        protections = order.protections;
        left = order.units();
    }

    /** Null once it can go no further. */
    @Nullable
    Step next() {
        if (left == 0 || isTooMuchAtOnce() || isOutOfLevels() || !steps.spend()) {
            return null;
        }
        Step match = match();
        return match != null ? match : legIn();
    }

    /** Reads the books again, after a step that may have changed more than it said. */
    void look() {
        near.forEach(LegView::look);
        far.forEach(LegView::look);
    }

    boolean fillsAll() {
        return left == 0 && !isTooMuchAtOnce();
    }

    boolean isOutOfLevels() {
        return IntStream.range(0, near.size())
                .anyMatch(i ->
                        protections.get(i).stops(near.get(i).price, near.get(i).units()));
    }

    private boolean isTooMuchAtOnce() {
        return trades > budget.mostAtOnce() && order.order.mustFillWhole();
    }

    /** C13. No such trade is at a worse price than legging in, so the complex book is tried first. */
    private @Nullable Step match() {
        long worst = side.better(order.limit(), inside(near, side));
        long best = inside(far, side.opposite());
        for (int i = 0; i < MOST_PASSED_OVER; i++) {
            ComplexOrder contra = reach(i);
            long net = contra == null ? Price.NONE : side.opposite().better(contra.limit(), best);
            if (contra == null || !side.takes(net, worst)) {
                return null;
            }
            if (contra.isMarket() && best == Price.NONE) {
                // It has no price to trade at, so the order's own must do, if that has one.
                net = order.isMarket() && derived(near) == Price.NONE ? Price.NONE : worst;
            }
            long[] prices = net == Price.NONE ? null : LegPrices.find(net, near, far, order.dntt || contra.dntt);
            if (prices != null) {
                reached.remove(i);
                return meet(contra, prices);
            }
            if (!steps.spend()) {
                return null;
            }
        }
        return null;
    }

    private Step meet(ComplexOrder contra, long[] prices) {
        trades += prices.length;
        Identifier identifier = order.order.identifier();
        if (identifier.isBadge() && identifier.isSelf(contra.order.identifier())) {
            return new Step.CancelOwn(contra);
        }
        int units = Math.min(left, contra.units());
        left -= units;
        return new Step.Fill(units, prices, contra);
    }

    /** The next step against the legs' own books, in all of them at once, or null if there is none (C15 to C18). */
    private @Nullable Step legIn() {
        long net = derived(near);
        if (!order.strategy.mayLegIn()
                || !side.takes(net, order.limit())
                || Math.abs(net) > Price.MAX
                || !near.stream().allMatch(view -> view.taker.takes(view.price, view.awayCap(order.dntt)))) {
            return null;
        }
        if (near.stream().anyMatch(view -> view.hasOwn)) {
            trades += near.stream()
                    .mapToLong(view -> view.hasOwn ? view.orders : 0)
                    .sum();
            near.forEach(view -> view.assume(0));
            return new Step.CancelOwn(null);
        }
        int units = unitsAt(net);
        if (units == 0) {
            return null;
        }
        long[] prices = near.stream().mapToLong(view -> view.price).toArray();
        for (int i = 0; i < prices.length; i++) {
            trades +=
                    Math.min(near.get(i).orders, (long) units * near.get(i).leg.ratio());
            protections.get(i).onTrade(prices[i]);
            near.get(i).assume(units);
        }
        left -= units;
        return new Step.Fill(units, prices, null);
    }

    /** Where customers hold up the complex book at this price, only enough to fill them. */
    private int unitsAt(long net) {
        long units = near.stream().mapToLong(LegView::units).reduce(Math.min(left, mostUnits()), Math::min);
        long forCustomers = near.stream().mapToLong(LegView::unitsForCustomers).reduce(0, Math::max);
        ComplexOrder contra = reach(0);
        boolean holdsUp = forCustomers > 0 && contra != null && side.takes(contra.limit(), net);
        return (int) (holdsUp ? Math.min(units, forCustomers) : units);
    }

    /** A step cannot pause, so among very many orders it is for no more contracts than one input may have trades. */
    private long mostUnits() {
        boolean isCrowded = near.stream().anyMatch(view -> budget.isBeyondBound(view.orders));
        return isCrowded && !order.order.mustFillWhole()
                ? Math.max(1, budget.bound() / order.strategy.contracts())
                : Long.MAX_VALUE;
    }

    /** The resting order at this place among those not yet used. */
    private @Nullable ComplexOrder reach(int index) {
        if (index == reached.size()) {
            ComplexOrder next = lastReached == null ? facing.first() : facing.behind(lastReached);
            if (next == null) {
                return null;
            }
            lastReached = next;
            reached.add(next);
        }
        return reached.get(index);
    }

    private List<LegView> views(Side taker) {
        return order.strategy.legs.stream()
                .map(leg -> new LegView(leg, taker, order.order.identifier()))
                .toList();
    }

    /** C10 and C11: the worst net price that an order on this side may give another complex order. */
    private static long inside(List<LegView> views, Side taker) {
        long derived = derived(views);
        return derived != Price.NONE && views.stream().anyMatch(view -> view.customers > 0)
                ? derived - taker.rank(Price.CENT)
                : derived;
    }

    private static long derived(List<LegView> views) {
        return views.stream().anyMatch(view -> view.price == Price.NONE)
                ? Price.NONE
                : views.stream()
                        .mapToLong(view -> view.leg.weight() * view.price)
                        .sum();
    }
}
