package org.breakwater.engine.records;

import org.breakwater.engine.messages.Side;

/**
 * One leg of a complex order, in contracts.
 *
 * @param side what the order does in this series
 * @param place among its strategy's legs
 * @param placeBySeries among the order's legs in order of series, which no replace changes
 * @param turnover the sum of price times quantity over its fills
 * @param lastQty this, the price and the first trade are of the complex fill that is being told of, or else 0
 */
public record LegUpdate(
        int series,
        Side side,
        int ratio,
        int place,
        int placeBySeries,
        int filled,
        long turnover,
        long lastPrice,
        int lastQty,
        long trade) {}
