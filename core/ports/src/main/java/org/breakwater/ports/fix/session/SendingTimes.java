package org.breakwater.ports.fix.session;

import org.breakwater.engine.messages.Times;
import org.breakwater.sequencer.Exchange;
import org.breakwater.sequencer.SystemClock;

/**
 * The one use that a port has for the system's clock. A FIX engine logs out if a SendingTime is two minutes from its
 * own clock, so that is what a message is dated by, however wrong the exchange's own time is.
 */
final class SendingTimes {
    private static final long MAX_LATENCY_MILLIS = 120_000;
    /** A report that has waited longer than this is dated as it is sent. */
    private static final long STALE_MILLIS = 10_000;

    private static final long AHEAD_MILLIS = 2_000;

    private final Exchange exchange;
    /** Time that an exchange's caller gives it is meant, so its stamps go out as they are. */
    private final boolean correctsStamps;

    private long lastRead;

    SendingTimes(Exchange exchange) {
        this.exchange = exchange;
        correctsStamps = exchange.keepsItsOwnTime();
    }

    /** The calls below go by what this last read, which spares each message a reading of its own. */
    long now() {
        lastRead = SystemClock.millis();
        return lastRead;
    }

    /** A report is dated by its input, so that a resend after a restart has the original's time. */
    long ofReport(long stamp) {
        return correctsStamps && (stamp < lastRead - STALE_MILLIS || stamp > lastRead + AHEAD_MILLIS)
                ? lastRead
                : stamp;
    }

    /** FIX does not allow a message to have been sent first after it is sent again. */
    long ofOriginal(long stamp) {
        return correctsStamps ? Math.min(stamp, lastRead) : stamp;
    }

    /** One that is near the exchange's time will do too, so that a step of the system's clock refuses no order. */
    boolean isAccurate(long sendingTime) {
        return isNear(sendingTime, lastRead)
                || isNear(sendingTime, now())
                || isNear(sendingTime, exchange.now() / Times.MILLISECOND);
    }

    private static boolean isNear(long millis, long other) {
        return Math.abs(millis - other) <= MAX_LATENCY_MILLIS;
    }
}
