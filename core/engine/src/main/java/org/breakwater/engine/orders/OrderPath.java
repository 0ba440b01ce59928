package org.breakwater.engine.orders;

import org.breakwater.engine.book.Order;
import org.breakwater.engine.matching.Matching;
import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.TimeInForce;

/** What becomes of incoming size, whether an order's or a quote's. */
public final class OrderPath {
    private final Matching matching;

    public OrderPath(Matching matching) {
        this.matching = matching;
    }

    public void work(Order order) {
        if (order.tif != TimeInForce.FOK || matching.canFill(order, order.price)) {
            matching.trade(order, order.price);
        }
        if (order.incoming == 0) {
            return;
        }
        if (order.tif.rests() && order.price != Price.NONE) {
            matching.rest(order);
        } else {
            matching.cancelIncoming(order, CancelReason.IOC);
        }
    }
}
