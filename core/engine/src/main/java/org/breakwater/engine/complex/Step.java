package org.breakwater.engine.complex;

import org.jspecify.annotations.Nullable;

/** One move in a complex order's turn. */
sealed interface Step {
    /** Every leg trades, with another complex order or, if there is none, with its own book. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Fill(int units, long[] legPrices, @Nullable ComplexOrder contra) implements Step {}

    /**
     * Anti-internalization: a market maker's complex order goes, which may be the one in hand, or, if there is none,
     * its interest at each leg's best price.
     */
    record CancelOwn(@Nullable ComplexOrder contra) implements Step {}
}
