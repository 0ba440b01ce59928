package org.breakwater.engine.routing;

import org.breakwater.engine.book.Order;
import org.breakwater.engine.reference.AwayMarket;

/** Size that is out at one away market. Instances are reused. */
public final class Piece {
    public int number;
    public Order order;
    public AwayMarket market;
    public long price;
    public int qty;

    Piece(Order order, AwayMarket market) {
        this.order = order;
        this.market = market;
    }
}
