package org.breakwater.sequencer;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Optional;
import org.breakwater.engine.messages.Times;

/**
 * The system's time of day, for all that is stamped or dated.
 *
 * <p>The build moves it for the tests and the processes that they start, so that none meets midnight or an expiry by
 * chance. {@value #SHIFT} holds two instants with a slash between, and the clock reads the second when it is really the
 * first.
 */
public final class SystemClock {
    public static final String SHIFT = "BREAKWATER_TEST_CLOCK";

    private static final Duration AHEAD = Optional.ofNullable(System.getenv(SHIFT))
            .map(both -> both.split("/", 2))
            .map(both -> Duration.between(Instant.parse(both[0]), Instant.parse(both[1])))
            .orElse(Duration.ZERO);

    private SystemClock() {}

    public static Instant now() {
        return Instant.now().plus(AHEAD);
    }

    public static long nanos() {
        return Times.nanos(now());
    }

    public static long millis() {
        return System.currentTimeMillis() + AHEAD.toMillis();
    }

    /** In New York. */
    public static LocalDate today() {
        return Times.dateAt(nanos());
    }
}
