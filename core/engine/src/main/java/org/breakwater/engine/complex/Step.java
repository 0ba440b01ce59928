package org.breakwater.engine.complex;

import java.util.List;
import org.breakwater.engine.book.Order;
import org.jspecify.annotations.Nullable;

/** One move in a complex order's turn. */
sealed interface Step {
    /** Every leg trades, with another complex order or, if there is none, with its own book. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Fill(int units, long[] legPrices, @Nullable ComplexOrder contra) implements Step {}

    /** Anti-internalization: a market maker's own resting interest goes, and its incoming order carries on. */
    record CancelOwn(List<Order> orders) implements Step {}
}
