package org.breakwater.engine.complex;

import org.jspecify.annotations.Nullable;

/** The resting complex orders that one turn may meet, each at most once. */
interface Contras {
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Match(ComplexOrder contra, long[] legPrices) {}

    /** The first that has not been met, whether or not it can be. */
    @Nullable
    ComplexOrder first();

    /** Meets the first that can trade at this net price or a better one. */
    @Nullable
    Match meet(long worst);
}
