package org.breakwater.engine.complex;

import static java.util.Objects.requireNonNull;

import org.breakwater.engine.book.EngineListener;
import org.breakwater.engine.book.Ladder;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.matching.Matching;
import org.breakwater.engine.matching.Numbers;
import org.breakwater.engine.matching.Turn;
import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.Share;
import org.breakwater.engine.messages.event.ComplexFilled;
import org.breakwater.engine.orders.Cancels;
import org.breakwater.engine.work.Budget;

/** Carries out the steps of a complex order's turn. */
public final class Fills {
    private final Numbers numbers;
    private final Matching matching;
    private final Cancels cancels;
    private final Budget budget;
    private final Turn turn;
    private final EngineListener events;
    private final ComplexFilled filled = new ComplexFilled();

    public Fills(Numbers numbers, Matching matching, Cancels cancels, Budget budget, Turn turn, EngineListener events) {
        this.budget = budget;
        this.turn = turn;
        this.numbers = numbers;
        this.matching = matching;
        this.cancels = cancels;
        this.events = events;
    }

    void take(ComplexOrder order, Step step) {
        if (step instanceof Step.Fill fill) {
            fill(order, fill);
        } else if (step instanceof Step.CancelOwn own && own.contra() != null) {
            cancels.cancel(own.contra().order, CancelReason.SELF_TRADE);
        } else {
            order.strategy.legs.forEach(leg -> cancelOwn(order, leg));
        }
    }

    private void cancelOwn(ComplexOrder taker, StrategyLeg leg) {
        Ladder facing = leg.book().facing(leg.sideFor(taker.side()));
        for (long price = facing.bestPrice(); facing.bestPrice() == price; ) {
            Order own = requireNonNull(facing.best()).oldestOf(taker.order.identifier());
            if (own == null) {
                return;
            }
            cancels.cancel(own, CancelReason.SELF_TRADE);
            budget.step();
            if (budget.isSpent() && taker.order.mayPause() && turn.mustPause(taker.strategy)) {
                return;
            }
        }
    }

    private void fill(ComplexOrder taker, Step.Fill fill) {
        ComplexOrder contra = fill.contra();
        long[] firstTrades = new long[fill.legPrices().length];
        for (int i = 0; i < firstTrades.length; i++) {
            long price = fill.legPrices()[i];
            Order leg = taker.leg(i, fill.units(), price);
            firstTrades[i] = numbers.comingTrade();
            if (contra == null) {
                matching.tradeOnEntry(leg, price);
            } else {
                matching.cross(leg, contra.leg(i, fill.units(), price), price, leg.incoming(), Share.COMPLEX);
            }
            if (leg.incoming() > 0) {
                throw new IllegalStateException("a leg's book had less than its step was sized for");
            }
        }
        count(taker, fill, firstTrades);
        if (contra != null) {
            contra.lift();
            count(contra, fill, firstTrades);
            if (contra.units() > 0) {
                contra.rest();
            }
        }
    }

    private void count(ComplexOrder party, Step.Fill fill, long[] firstTrades) {
        Order order = party.order;
        filled.port = order.port().number();
        filled.id.set(order.id());
        filled.order = order.number();
        filled.strategy = party.strategyNumber();
        filled.qty = fill.units();
        filled.price = party.translate(party.strategy.netOf(fill.legPrices()));
        filled.taker = !party.equals(fill.contra());
        filled.leggedIn = fill.contra() == null;
        filled.legs.clear();
        for (int i = 0; i < firstTrades.length; i++) {
            StrategyLeg leg = party.strategy.legs.get(i);
            ComplexFilled.LegFill each = filled.legs.add();
            each.series = leg.series().number();
            each.side = leg.sideFor(party.side());
            each.qty = fill.units() * leg.ratio();
            each.price = fill.legPrices()[i];
            each.trade = firstTrades[i];
        }
        order.fill(filled.price, fill.units());
        order.release(fill.units());
        events.onOrderEvent(filled, order);
        matching.retireIfDone(order);
    }
}
