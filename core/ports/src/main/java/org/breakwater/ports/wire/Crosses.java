package org.breakwater.ports.wire;

import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.event.ComplexFilled;
import org.breakwater.engine.messages.event.Traded;

/**
 * A cross is all of one order's trades at one price, or all the legs of one complex fill. It is numbered by its first
 * trade.
 */
public final class Crosses {
    private long input;
    private long taker;
    private long price;
    private int firstSeries;
    private int lastSeries;
    private long current;

    /** Must be told of every trade, in order. */
    public void onTrade(long sequence, Traded trade) {
        long order = trade.taker == Side.BUY ? trade.buyOrder : trade.sellOrder;
        boolean isNextFill =
                trade.strategy == 0 ? trade.price != price : trade.series == firstSeries && lastSeries != firstSeries;
        lastSeries = trade.series;
        if (sequence != input || order != taker || isNextFill) {
            firstSeries = trade.series;
            input = sequence;
            taker = order;
            price = trade.price;
            current = trade.trade;
        }
    }

    public static long of(ComplexFilled fill) {
        return fill.legs.get(0).trade;
    }

    public long current() {
        return current;
    }
}
