package org.breakwater.engine.records;

import org.jspecify.annotations.Nullable;

/** Hears of one venue's complex books. Prices are those of each strategy's normal form, and sizes are in units. */
public interface SpreadRecords {
    /** The best price of one side. Zero is a price, so only the size shows that it is empty. */
    record Best(long price, long size, long customerSize, long professionalSize, long dnttSize) {}

    void onState(int strategy, TradingState now);

    /** A side is null if it is as it was last told. Nothing is told of a strategy that is not trading. */
    void onTop(int strategy, @Nullable Best bid, @Nullable Best ask);

    /** It legged in if it met single-leg orders and quotes, and not another complex order. */
    void onTraded(int strategy, long cross, long price, int units, boolean leggedIn);
}
