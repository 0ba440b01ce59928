package org.breakwater.sequencer;

import java.time.Instant;
import java.util.function.LongSupplier;
import org.breakwater.engine.messages.Times;

/**
 * The time of day, read once and then carried on by the system's steady clock. A step of the wall clock, in either
 * direction, can then neither log members off nor hold up a timer.
 */
public final class ExchangeClock implements LongSupplier {
    private volatile long offset;

    /** Never reads before the given time, which is that of the last input. */
    public ExchangeClock(long notBefore) {
        offset = Math.max(notBefore, Times.nanos(Instant.now())) - System.nanoTime();
    }

    /** Jumps to a time that is ahead of it, such as another node's stamp. For one thread. */
    public void keepUpWith(long timeNanos) {
        long needed = timeNanos - System.nanoTime();
        if (needed > offset) {
            offset = needed;
        }
    }

    @Override
    public long getAsLong() {
        return offset + System.nanoTime();
    }
}
