package org.breakwater.cluster;

import io.aeron.cluster.service.ClusterClock;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;

/** Has Aeron stamp its log in nanoseconds, by the exchange's steady clock. */
record StampClock(LongSupplier nanos) implements ClusterClock {
    @Override
    public TimeUnit timeUnit() {
        return TimeUnit.NANOSECONDS;
    }

    @Override
    public long time() {
        return nanos.getAsLong();
    }
}
