package org.breakwater.engine.complex;

import java.util.List;
import java.util.stream.IntStream;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.protections.PriceLevelProtection;
import org.breakwater.engine.reference.Identifier;
import org.breakwater.engine.reference.RuleChange;
import org.breakwater.engine.work.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Decides the steps of one order's turn (C12), and changes nothing. It goes on as if each step had been taken, so a
 * whole turn can be planned before any of it is done.
 */
final class Walk {

    private static final int TRIES_IN_A_TRADE = 32;

    private final ComplexOrder order;
    private final Side side;
    private final Contras contras;
    private final boolean isBlind;
    private final StepBudget steps;
    private final Budget budget;

    /** The sides of the legs that the order would take, and those that a contra order would. */
    private final List<LegView> near;

    private final List<LegView> far;
    private final List<PriceLevelProtection> protections;

    private int left;
    private boolean hasGivenWay;

    /** The most trades that its steps so far could take. */
    private long trades;

    private final long searchedBefore;

    /** It is blind while an away price of any leg is unknown. */
    Walk(ComplexOrder order, boolean isBlind, StepBudget steps, Budget budget) {
        this.isBlind = isBlind;
        this.steps = steps;
        this.order = order;
        this.budget = budget;
        side = order.side();

        near = views(side);
        far = views(side.opposite());
        contras = order.follows(RuleChange.COMPLEX_ORDERS_MEET_AT_THE_NEAREST_PRICE)
                ? new Lanes(order, near, far, isBlind, steps)
                : new OldContras(order, near, far, steps);
        searchedBefore = steps.searched();
        protections = order.protections;
        left = order.units();
    }

    /** Null once it can go no further. */
    @Nullable
    Step next() {
        if (left == 0 || hasGivenWay || isBarred() || isTooMuchAtOnce() || isOutOfLevels() || !steps.spend()) {
            return null;
        }
        // No trade with another complex order is at a worse price than legging in, so those are tried first.
        Contras.Match match = contras.meet(side.better(order.worstPrice(), LegView.inside(near, side)));
        return match != null ? meet(match.contra(), match.legPrices()) : legIn();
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
        return trades + (steps.searched() - searchedBefore) / TRIES_IN_A_TRADE > budget.mostAtOnce()
                && order.order.mustFillWhole();
    }

    /** V7 and V9. */
    private boolean isBarred() {
        return (isBlind && order.dntt)
                || (order.needsBand() && (order.band == Price.NONE || LegView.derived(near) == Price.NONE));
    }

    /** V6: whether it is older than its maker's own interest that it has met. */
    private boolean givesWayTo(long priority) {
        return priority > order.order.priority() && order.follows(RuleChange.OLDER_INTEREST_GIVES_WAY);
    }

    private Step meet(ComplexOrder contra, long[] prices) {
        trades += prices.length;
        Identifier identifier = order.order.identifier();
        if (identifier.isBadge() && identifier.isSelf(contra.order.identifier())) {
            return givesWayTo(contra.order.priority()) ? giveWay() : new Step.CancelOwn(contra);
        }
        int units = Math.min(left, contra.units());
        left -= units;
        return new Step.Fill(units, prices, contra);
    }

    /** The next step against the legs' own books, in all of them at once, or null if there is none (C15 to C18). */
    private @Nullable Step legIn() {
        long net = LegView.derived(near);
        long allowance = LegView.allowanceOf(order.dntt);
        if (!order.strategy.mayLegIn()
                || !side.takes(net, order.worstPrice())
                || Math.abs(net) > Price.MAX
                || near.stream().anyMatch(view -> view.worstPrice(allowance) != view.price)) {
            return null;
        }
        if (near.stream().anyMatch(view -> view.own > 0)) {
            return avoidOwn();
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

    private @Nullable Step avoidOwn() {
        if (order.follows(RuleChange.SELF_TRADE_NEEDS_A_TRADE)
                && near.stream().anyMatch(view -> view.size + view.own < view.leg.ratio())) {
            return null;
        }
        if (near.stream().anyMatch(view -> givesWayTo(view.newestOwn))) {
            return giveWay();
        }
        trades +=
                near.stream().mapToLong(view -> view.own > 0 ? view.orders : 0).sum();
        near.forEach(view -> view.assume(0));
        return new Step.CancelOwn(null);
    }

    private Step giveWay() {
        hasGivenWay = true;
        return new Step.CancelOwn(order);
    }

    /** Where customers hold up the complex book at this price, only enough to fill them. */
    private int unitsAt(long net) {
        long units = near.stream().mapToLong(LegView::units).reduce(Math.min(left, mostUnits()), Math::min);
        long forCustomers = near.stream().mapToLong(LegView::unitsForCustomers).reduce(0, Math::max);
        ComplexOrder contra = contras.first();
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

    private List<LegView> views(Side taker) {
        return order.strategy.legs.stream()
                .map(leg -> new LegView(leg, taker, order.order.identifier()))
                .toList();
    }
}
