package org.breakwater.ports.wire;

import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.event.Traded;

/** A cross is all of one order's trades at one price. It is numbered by the first of them. */
public final class Crosses {
    private long input;
    private long taker;
    private long price;
    private long current;

    /** Must be told of every trade, in order. */
    public void onTrade(long sequence, Traded trade) {
        long order = trade.taker == Side.BUY ? trade.buyOrder : trade.sellOrder;
        if (sequence != input || order != taker || trade.price != price) {
            input = sequence;
            taker = order;
            price = trade.price;
            current = trade.trade;
        }
    }

    public long current() {
        return current;
    }
}
