package org.breakwater.engine.routing;

import org.breakwater.engine.book.Order;
import org.breakwater.engine.matching.Matching;
import org.breakwater.engine.matching.Turn;
import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Stage;
import org.breakwater.engine.messages.TimeInForce;
import org.breakwater.engine.protections.TradeRange;

/** The end of the road for incoming size, once it has traded all it may here. */
public record Balance(Matching matching, Router router, Turn turn) {
    /** Whether resting, or trading further here, would lock, cross or trade through an away market. */
    public static boolean facesAwayMarket(Order order) {
        return !order.isIso() && order.side().takes(order.book().away().facing(order.side()), order.cap());
    }

    /** Steps 2 (after any Flash), 4 and 5. */
    public void dispose(Order order) {
        if (!order.book().isTrading()) {
            awaitOpening(order);
            return;
        }
        if (order.incoming() > 0 && facesAwayMarket(order)) {
            if (!order.mayRoute() || !(order.tif().rests() || order.isSweep())) {
                matching.cancelIncoming(order, CancelReason.TRADE_THROUGH);
                return;
            }
            TradeRange.onRouting(order);
            route(order);
        } else {
            restOrCancel(order);
        }
    }

    /** Steps 4 and 5, and so step 6, in continuous trading. */
    public void route(Order order) {
        router.walk(order);
        if (order.book().isBusy()) {
            order.waitInLine(Stage.ROUTING);
        } else {
            restOrCancel(order);
        }
    }

    /** In continuous trading, at a price that takes nothing. */
    public void rest(Order order) {
        turn.beforeResting(order);
        if (order.book().isBusy()) {
            order.waitInLine(order.addLiquidity() == null ? Stage.DISPOSING : Stage.MEETING);
        } else if (order.incoming() > 0) {
            matching.rest(order);
        }
    }

    /** The book may be crossed until then, and a market order waits ahead of every price. */
    private void awaitOpening(Order order) {
        if (order.incoming() > 0 && (!order.tif().rests() || order.addLiquidity() != null)) {
            // Trading has stopped while it waited in line.
            matching.cancelIncoming(order, CancelReason.HALTED);
        } else if (order.incoming() > 0) {
            matching.rest(order);
        }
    }

    /** Step 5. */
    private void restOrCancel(Order order) {
        if (order.incoming() == 0) {
            return;
        }
        if (TradeRange.reachesLimit(order)) {
            matching.cancelIncoming(order, CancelReason.TRADE_RANGE);
        } else if (!order.tif().rests() || order.price() == Price.NONE || order.tif() == TimeInForce.OPG) {
            matching.cancelIncoming(order, CancelReason.IOC);
        } else {
            rest(order);
        }
    }
}
