package org.breakwater.engine.complex;

import java.util.ArrayList;
import java.util.List;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.jspecify.annotations.Nullable;

/** Under version 2 of the rules: each is tried at one price, and only so many are passed over. */
final class OldContras implements Contras {
    private static final int MOST_PASSED_OVER = 100;

    private final ComplexOrder order;
    private final List<LegView> near;
    private final List<LegView> far;
    private final StepBudget steps;

    /** Those that have been reached, and not yet met. */
    private final List<ComplexOrder> reached = new ArrayList<>();

    private @Nullable ComplexOrder lastReached;

    OldContras(ComplexOrder order, List<LegView> near, List<LegView> far, StepBudget steps) {
        this.order = order;
        this.near = near;
        this.far = far;
        this.steps = steps;
    }

    @Override
    public @Nullable ComplexOrder first() {
        return reach(0);
    }

    @Override
    public @Nullable Match meet(long worst) {
        Side side = order.side();
        long best = LegView.inside(far, side.opposite());
        for (int i = 0; i < MOST_PASSED_OVER; i++) {
            ComplexOrder contra = reach(i);
            long net = contra == null ? Price.NONE : side.opposite().better(contra.limit(), best);
            if (contra == null || !side.takes(net, worst)) {
                return null;
            }
            if (contra.isMarket() && best == Price.NONE) {
                // It has no price to trade at, so the order's own must do, if that has one.
                net = order.isMarket() && LegView.derived(near) == Price.NONE ? Price.NONE : worst;
            }
            long[] prices = net == Price.NONE ? null : OldLegPrices.find(net, near, far, order.dntt || contra.dntt);
            if (prices != null) {
                reached.remove(i);
                return new Match(contra, prices);
            }
            if (!steps.spend()) {
                return null;
            }
        }
        return null;
    }

    private @Nullable ComplexOrder reach(int index) {
        if (index == reached.size()) {
            ComplexQueue facing = order.strategy.side(order.side().opposite());
            ComplexOrder next = lastReached == null ? facing.first() : facing.behind(lastReached);
            if (next == null) {
                return null;
            }
            lastReached = next;
            reached.add(next);
        }
        return reached.get(index);
    }
}
