package org.breakwater.replay.tables;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.breakwater.engine.codec.Row;
import org.breakwater.engine.messages.Times;

/** Counts one kind of message, and finds the second of the clock that had the most. */
final class Rate {
    private long count;
    private long second;
    private long inSecond;
    private long peak;
    private long peakSecond;

    /** In order of time. */
    void add(long timeNanos, int messages) {
        inSecond = timeNanos / Times.SECOND == second ? inSecond + messages : messages;
        second = timeNanos / Times.SECOND;
        count += messages;
        if (inSecond > peak) {
            peak = inSecond;
            peakSecond = second;
        }
    }

    long count() {
        return count;
    }

    Row describe(Row row, long seconds) {
        return row.with("count", count)
                .with(
                        "perSecond",
                        BigDecimal.valueOf(count).divide(BigDecimal.valueOf(seconds), 2, RoundingMode.HALF_UP))
                .with("peakPerSecond", peak)
                .time("peakAt", peakSecond * Times.SECOND);
    }
}
