package org.breakwater.engine.reporting;

import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.event.ComplexFilled;
import org.breakwater.engine.messages.event.Traded;

/**
 * A cross is all of one order's trades at one price, or all the legs of one complex fill. It is numbered by its first
 * trade.
 */
final class Crosses {
    private long taker;
    private long price;
    private int firstSeries;
    private int lastSeries;
    private long current;

    static long of(ComplexFilled fill) {
        return fill.legs.get(0).trade;
    }

    void beforeInput() {
        taker = 0;
    }

    /** It must be asked of every trade, in order. */
    long of(Traded trade) {
        long order = trade.taker == Side.BUY ? trade.buyOrder : trade.sellOrder;
        boolean isNextFill =
                trade.strategy == 0 ? trade.price != price : trade.series == firstSeries && lastSeries != firstSeries;
        lastSeries = trade.series;
        if (order != taker || isNextFill) {
            firstSeries = trade.series;
            taker = order;
            price = trade.price;
            current = trade.trade;
        }
        return current;
    }
}
