package org.breakwater.engine.complex;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.breakwater.engine.auctions.Auctions;
import org.breakwater.engine.book.EngineListener;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.market.Market;
import org.breakwater.engine.matching.Turn;
import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.Stage;
import org.breakwater.engine.messages.TimeInForce;
import org.breakwater.engine.orders.Cancels;
import org.breakwater.engine.reference.RuleChange;
import org.breakwater.engine.routing.LostQuotes;
import org.breakwater.engine.work.Budget;

/** A complex order's turn in the market: when it arrives, and when a leg has changed while it rests. */
public final class ComplexPath {
    private final Market market;
    private final StepBudget steps;
    private final Triggers triggers;
    private final Fills fills;
    private final Cancels cancels;
    private final Auctions auctions;
    private final LostQuotes lost;
    private final Turn turn;
    private final EngineListener events;

    public ComplexPath(
            Market market,
            Strategies strategies,
            Fills fills,
            Cancels cancels,
            Auctions auctions,
            LostQuotes lost,
            Turn turn,
            EngineListener events) {
        this.lost = lost;
        this.market = market;
        this.steps = new StepBudget(market.budget);
        this.triggers = strategies.triggers;
        this.fills = fills;
        this.cancels = cancels;
        this.auctions = auctions;
        this.turn = turn;
        this.events = events;
    }

    /** C31, for each strategy that the input in hand has left able to trade. What a turn causes is settled at once. */
    public void uncross(long now) {
        if (triggers.hasNews()) {
            market.budget.lend(Budget.STRATEGIES, now);
        }
        for (Strategy strategy = triggers.nextDue(); strategy != null; strategy = triggers.nextDue()) {
            if (!turn.mustPause(strategy)) {
                uncross(strategy);
            }
        }
        steps.renew();
    }

    /** The same for one, as far as the budget allows. */
    public void uncross(Strategy strategy) {
        do {
            while (uncrossOnce(strategy)) {
                turn.settle();
                if (turn.mustPause(strategy)) {
                    break;
                }
            }
        } while (endOpening(strategy));
        triggers.arm(strategy);
        turn.settle();
    }

    /** Gives the first in a free strategy's line its turn, or the rest of it. */
    public void resume(Order first) {
        ComplexOrder order = requireNonNull(ComplexOrder.of(first));
        Stage stage = requireNonNull(first.stage());
        events.onLineChange(first);
        first.leaveLine();
        if (!order.strategy.isTrading()) {
            awaitOpening(order);
        } else if (stage == Stage.ARRIVED
                && ComplexChecks.price(order.strategy, order.side(), order.translate(first.price())) != null) {
            cancels.cancel(first, CancelReason.PRICE_PROTECTION);
        } else {
            takeTurn(order, stage == Stage.ARRIVED ? Stage.TRADING : stage, stage == Stage.ARRIVED);
        }
        triggers.arm(order.strategy);
    }

    /** No complex order trades in the rest of this input. */
    public void standStill() {
        steps.forgo();
    }

    /** The order has its priority, and is not on the book. */
    void enter(ComplexOrder order) {
        if (!turn.isFree(order.strategy)) {
            order.order.waitInLine(Stage.ARRIVED);
        } else if (order.units() > 0 && order.strategy.isTrading()) {
            takeTurn(order, Stage.TRADING, /* begins= */ true);
        } else if (order.units() > 0) {
            awaitOpening(order);
        }
        triggers.arm(order.strategy);
    }

    /** Trading may have stopped while it waited in line. */
    private void awaitOpening(ComplexOrder order) {
        if (order.order.tif().rests()) {
            order.rest();
        } else {
            cancels.cancel(order.order, CancelReason.HALTED);
        }
    }

    /** False if no order could trade. */
    private boolean uncrossOnce(Strategy strategy) {
        if (!turn.isFree(strategy)) {
            return false;
        }
        Side older = strategy.olderSide();
        boolean moved = rematch(strategy, older);
        return (turn.isFree(strategy) && rematch(strategy, older.opposite())) || moved;
    }

    /** V5: the first order on this side that can trade takes a turn. */
    private boolean rematch(Strategy strategy, Side side) {
        if (steps.isSpent() || !strategy.isTrading()) {
            return false;
        }
        return strategy.side(side).heads().stream()
                .limit(strategy.venue().follows(RuleChange.BLOCKED_ORDER_HOLDS_NOBODY_BACK) ? ComplexQueue.LANES : 1)
                .anyMatch(this::rematch);
    }

    private boolean rematch(ComplexOrder best) {
        best.lift();
        if (best.isMarket() && !ComplexChecks.allowsMarketOrders(best.strategy)) {
            cancels.cancel(best.order, CancelReason.PRICE_PROTECTION);
            market.budget.step();
            return true;
        }
        return takeTurn(best, Stage.UNCROSSING, /* begins= */ true);
    }

    /** C30. False if no order was waiting for it. */
    private boolean endOpening(Strategy strategy) {
        boolean any = false;
        for (Side side : Side.values()) {
            ComplexQueue queue = strategy.side(side);
            while (strategy.isTrading() && queue.hasOrdersForOpening() && !strategy.isBusy()) {
                Order order = queue.firstForOpening().order;
                cancels.cancel(order, order.tif() == TimeInForce.OPG ? CancelReason.OPENING : CancelReason.IOC);
                market.budget.step();
                turn.mustPause(strategy);
                any = true;
            }
        }
        return any;
    }

    /** False if it took no step. The stage is that of an order that has arrived, or of one that was resting. */
    private boolean takeTurn(ComplexOrder order, Stage stage, boolean begins) {
        if (begins) {
            order.beginTurn();
        }
        boolean isBlind = order.strategy.legs.stream().anyMatch(leg -> lost.isUnknownIn(leg.book()));
        Walk walk = new Walk(order, isBlind, steps, market.budget);
        boolean moved = order.order.mustFillWhole() ? fillWhole(order, walk) : fillSome(order, walk);
        boolean isLast = stage == Stage.TRADING
                && (order.isForOpening() || !order.order.tif().rests());
        if (order.units() > 0 && order.strategy.isBusy()) {
            events.onLineChange(order.order);
            order.order.waitInLine(stage);
        } else if (order.units() > 0 && walk.isOutOfLevels()) {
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
            moved = true;
            if (order.units() == 0
                    || !turn.isFree(order.strategy)
                    || order.units() == 0
                    || turn.mustPause(order.strategy)) {
                break;
            }
            walk.look();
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
