package org.breakwater.engine.routing;

import org.breakwater.engine.book.Order;
import org.breakwater.engine.reference.AwayMarket;

/** Size that is out at one away market. Instances are reused. */
final class Piece {
    int number;
    Order order;
    AwayMarket market;
    long price;
    int qty;

    Piece(Order order, AwayMarket market) {
        this.order = order;
        this.market = market;
    }
}
