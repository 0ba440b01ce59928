package org.breakwater.sequencer;

import java.nio.file.Path;
import java.util.function.LongSupplier;
import org.breakwater.engine.messages.Times;
import org.breakwater.journal.JournalException;

/**
 * The time of day, read once and then carried on by the system's steady clock. A step of the wall clock, in either
 * direction, can then neither log members off nor hold up a timer.
 */
public class ExchangeClock implements LongSupplier {
    /** As the system's clock read when the process began, for libraries that would take a step of it for silence. */
    public static final ExchangeClock STEADY = new ExchangeClock(0);

    private volatile long offset;

    /** Never reads before the given time, which is that of the last input. */
    public ExchangeClock(long notBefore) {
        offset = Math.max(notBefore, SystemClock.nanos()) - System.nanoTime();
    }

    /** How far a time that has just been read is ahead of the system's clock. */
    public static long skewOf(long timeNanos) {
        return timeNanos - SystemClock.nanos();
    }

    /**
     * Fails if the system's clock is further behind the journal than is allowed. Time never goes back in a journal, so
     * the exchange would go on opening, closing and stamping by the wrong time.
     */
    public static void requireNear(long lastStamp, long mostBehind, Path folder) {
        long skew = skewOf(lastStamp);
        if (skew > mostBehind) {
            throw new JournalException(
                    "the system's clock, at " + Times.formatTime(lastStamp - skew) + ", is " + skew / Times.SECOND
                            + " s behind the last input in " + folder + ", at " + Times.formatTime(lastStamp)
                            + ". Put the clock right; or, if the journal is the one that is wrong, see the runbook, or go on at its time with --allow-clock-behind");
        }
    }

    public long millis() {
        return getAsLong() / Times.MILLISECOND;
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
