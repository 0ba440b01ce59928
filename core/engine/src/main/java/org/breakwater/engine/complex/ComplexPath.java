package org.breakwater.engine.complex;

import java.util.ArrayList;
import java.util.List;
import org.breakwater.engine.auctions.Auctions;
import org.breakwater.engine.matching.Turn;
import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.TimeInForce;
import org.breakwater.engine.orders.Cancels;

/** A complex order's turn in the market: when it arrives, and when a leg has changed while it rests. */
public final class ComplexPath {
    private final StepBudget budget = new StepBudget();
    private final Triggers triggers;
    private final Fills fills;
    private final Cancels cancels;
    private final Auctions auctions;
    private final Turn turn;

    public ComplexPath(Strategies strategies, Fills fills, Cancels cancels, Auctions auctions, Turn turn) {
        this.triggers = strategies.triggers;
        this.fills = fills;
        this.cancels = cancels;
        this.auctions = auctions;
        this.turn = turn;
    }

    /** C31, for each strategy that the input in hand has left able to trade. What a turn causes is settled at once. */
    public void uncross() {
        for (Strategy strategy = triggers.nextDue(); strategy != null; strategy = triggers.nextDue()) {
            do {
                while (uncrossOnce(strategy)) {
                    turn.settle();
                }
            } while (endOpening(strategy));
            triggers.arm(strategy);
            turn.settle();
        }
        budget.renew();
    }

    /** No complex order trades in the rest of this input. */
    public void standStill() {
        budget.forgo();
    }

    /** The order has its priority, and is not on the book. */
    void enter(ComplexOrder order) {
        if (order.strategy.isTrading()) {
            takeTurn(order, order.isForOpening() || !order.order.tif().rests());
        } else {
            order.rest();
        }
        triggers.arm(order.strategy);
    }

    /** False if neither best order could trade. */
    private boolean uncrossOnce(Strategy strategy) {
        ComplexOrder bid = strategy.side(Side.BUY).first();
        ComplexOrder offer = strategy.side(Side.SELL).first();
        Side older =
                bid == null || (offer != null && offer.order.priority() < bid.order.priority()) ? Side.SELL : Side.BUY;
        boolean moved = rematch(strategy, older);
        return rematch(strategy, older.opposite()) || moved;
    }

    private boolean rematch(Strategy strategy, Side side) {
        ComplexOrder best = strategy.side(side).first();
        if (best == null || budget.isSpent() || !strategy.isTrading()) {
            return false;
        }
        best.lift();
        if (best.isMarket() && best.order.book().isInLimitState()) {
            cancels.cancel(best.order, CancelReason.PRICE_PROTECTION);
            return true;
        }
        return takeTurn(best, false);
    }

    /** C30. False if no order was waiting for it. */
    private boolean endOpening(Strategy strategy) {
        if (!strategy.isTrading()
                || !(strategy.side(Side.BUY).hasOrdersForOpening()
                        || strategy.side(Side.SELL).hasOrdersForOpening())) {
            return false;
        }
        strategy.orders()
                .filter(ComplexOrder::isForOpening)
                .toList()
                .forEach(each -> cancels.cancel(
                        each.order, each.order.tif() == TimeInForce.OPG ? CancelReason.OPENING : CancelReason.IOC));
        return true;
    }

    /** False if it took no step. */
    private boolean takeTurn(ComplexOrder order, boolean isLast) {
        Walk walk = new Walk(order, budget);
        boolean moved = order.order.mustFillWhole() ? fillWhole(order, walk) : fillSome(order, walk);
        if (order.units() > 0 && walk.isOutOfLevels()) {
            cancels.cancel(order.order, CancelReason.PRICE_LEVEL);
        } else if (order.units() > 0 && isLast) {
            cancels.cancel(order.order, CancelReason.IOC);
        } else if (order.units() > 0) {
            order.rest();
        }
        if (moved) {
            turn.end();
            order.strategy.legs.forEach(leg -> auctions.review(leg.series()));
        }
        return moved;
    }

    private boolean fillSome(ComplexOrder order, Walk walk) {
        boolean moved = false;
        for (Step step = walk.next(); step != null; step = walk.next()) {
            fills.take(order, step);
            turn.endStep();
            walk.look();
            moved = true;
        }
        return moved;
    }

    /** C23. No quote is purged on the way, or the order could be left part filled. */
    private boolean fillWhole(ComplexOrder order, Walk walk) {
        List<Step> plan = new ArrayList<>();
        for (Step step = walk.next(); step != null; step = walk.next()) {
            plan.add(step);
        }
        if (walk.fillsAll()) {
            plan.forEach(step -> fills.take(order, step));
        }
        return walk.fillsAll();
    }
}
