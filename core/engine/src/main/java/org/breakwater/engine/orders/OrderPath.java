package org.breakwater.engine.orders;

import org.breakwater.engine.auctions.Auctions;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.matching.Matching;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.TimeInForce;
import org.breakwater.engine.protections.TradeRange;
import org.breakwater.engine.routing.Balance;

/** What becomes of incoming size, whether an order's or a quote's (R9). The steps are those of docs/rulebook.md. */
public final class OrderPath {
    private final Matching matching;
    private final Auctions auctions;
    private final Balance balance;
    private final Waiting waiting;

    public OrderPath(Matching matching, Auctions auctions, Balance balance, Waiting waiting) {
        this.matching = matching;
        this.auctions = auctions;
        this.balance = balance;
        this.waiting = waiting;
    }

    /** The order has been given its {@link TradeRange}. */
    public void work(Order order) {
        if (order.stop() != Price.NONE) {
            waiting.forStop(order);
        } else if (!order.book().isTrading()) {
            balance.dispose(order);
        } else if (order.addLiquidity() != null) {
            auctions.meet(order, false);
            waiting.toBeTaken(order);
        } else {
            trade(order);
        }
        auctions.review(order.book().series);
    }

    private void trade(Order order) {
        int least = order.allOrNone() || order.tif() == TimeInForce.FOK
                ? order.incoming()
                : order.terms() == null ? 0 : order.terms().minQty();
        auctions.meet(order, least == 0);
        if (least == 0 || matching.fillable(order, order.capHere()) >= least) {
            matching.tradeOnEntry(order, order.capHere());
        }
        if (order.incoming() > 0 && mayFlash(order) && Balance.facesAwayMarket(order)) {
            auctions.startFlash(order);
        } else {
            balance.dispose(order);
        }
    }

    /** After an opening an order may have size away, which must not come back into a running Flash. */
    private static boolean mayFlash(Order order) {
        return order.mayFlash() && order.tif().rests() && order.away() == 0;
    }
}
