package org.breakwater.engine.complex;

import java.util.Iterator;
import java.util.List;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.jspecify.annotations.Nullable;

/** Finds whom a turn meets, and at what price (C13). Only the head of each lane of the queue need be tried. */
final class Lanes implements Contras {
    private final ComplexOrder order;
    private final ComplexQueue facing;
    private final List<LegView> near;
    private final List<LegView> far;
    private final boolean isBlind;
    private final StepBudget steps;

    /** By lane: the last that has been met. */
    private final @Nullable ComplexOrder[] met = new ComplexOrder[ComplexQueue.LANES];

    /** It is blind while an away price of any leg is unknown. */
    Lanes(ComplexOrder order, List<LegView> near, List<LegView> far, boolean isBlind, StepBudget steps) {
        this.order = order;
        this.facing = order.strategy.side(order.side().opposite());
        this.near = near;
        this.far = far;
        this.isBlind = isBlind;
        this.steps = steps;
    }

    @Override
    public @Nullable ComplexOrder first() {
        return facing.headsBehind(met).stream().findFirst().orElse(null);
    }

    @Override
    public @Nullable Match meet(long worst) {
        Sums.Tries tries = new Sums.Tries();
        Match match = null;
        for (Iterator<ComplexOrder> heads = facing.headsBehind(met).iterator(); match == null && heads.hasNext(); ) {
            match = match(heads.next(), worst, tries);
        }
        steps.spendOn(tries);
        if (match != null) {
            met[ComplexQueue.laneOf(match.contra())] = match.contra();
        }
        return match;
    }

    private @Nullable Match match(ComplexOrder contra, long worst, Sums.Tries tries) {
        Side side = order.side();
        long derived = LegView.derived(far);
        long best = side.opposite().better(contra.limit(), LegView.inside(far, side.opposite()));
        boolean dntt = order.dntt || contra.dntt;
        if (!side.takes(best, worst)
                || (dntt && isBlind)
                || (contra.isMarket()
                        && (derived == Price.NONE || !ComplexChecks.allowsMarketOrders(order.strategy)))) {
            return null;
        }
        // A market order has no price of its own.
        long middle = Math.floorDiv(best + worst, 2 * Price.CENT) * Price.CENT;
        long wanted = !contra.isMarket() ? best : order.isMarket() ? middle : worst;
        long[] prices = new LegPrices(near, far, dntt, tries).nearest(wanted, best, worst);
        return prices == null ? null : new Match(contra, prices);
    }
}
