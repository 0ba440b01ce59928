package org.breakwater.engine.orders;

import org.breakwater.engine.auctions.Flashes;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.matching.Matching;
import org.breakwater.engine.messages.TimeInForce;
import org.breakwater.engine.protections.TradeRange;
import org.breakwater.engine.routing.Balance;

/** What becomes of incoming size, whether an order's or a quote's (R9). The steps are those of docs/rulebook.md. */
public final class OrderPath {
    private final Matching matching;
    private final Flashes flashes;
    private final Balance balance;

    public OrderPath(Matching matching, Flashes flashes, Balance balance) {
        this.matching = matching;
        this.flashes = flashes;
        this.balance = balance;
    }

    /** The order has been given its {@link TradeRange}. */
    public void work(Order order) {
        boolean wholeOrNothing = order.allOrNone || order.tif == TimeInForce.FOK;
        if (!wholeOrNothing) {
            flashes.meet(order);
        }
        if (!wholeOrNothing || matching.canFill(order, order.capHere())) {
            matching.trade(order, order.capHere());
        }
        if (order.incoming > 0 && order.mayFlash && order.tif.rests() && Balance.facesAwayMarket(order)) {
            flashes.start(order);
        } else {
            balance.dispose(order);
        }
        flashes.review(order.book.series);
    }
}
