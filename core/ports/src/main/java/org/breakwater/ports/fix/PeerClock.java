package org.breakwater.ports.fix;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.OptionalLong;
import org.breakwater.sequencer.Exchange;
import org.breakwater.sequencer.ExchangeClock;
import org.breakwater.sequencer.SystemClock;
import quickfix.FieldException;
import quickfix.FieldNotFound;
import quickfix.Message;
import quickfix.SystemTime;
import quickfix.SystemTimeSource;
import quickfix.field.OrigSendingTime;
import quickfix.field.SendingTime;

/**
 * The time as the other side of a session keeps it. A FIX engine logs out if a SendingTime is two minutes from its own,
 * and when this machine's clock steps, only the other side can show whether the old time or the new one was right. So a
 * session keeps to whichever of our clocks is nearest to what it hears.
 */
final class PeerClock {
    /** What QuickFIX/J allows. */
    private static final long MAX_LATENCY_MILLIS = 120_000;

    /** Clocks that are this close are the same. */
    private static final long SAME_MILLIS = 1_000;

    /** A report that has waited longer than this is dated as it is sent. */
    private static final long STALE_MILLIS = 10_000;

    private final boolean correctsStamps;

    /** From the steady clock. */
    private long offset;

    private boolean heard;
    private long boundsSecond;
    private byte[] earliest = {};
    private byte[] latest = {};

    /**
     * Time that an exchange's caller gives it is meant, however far it is from any clock, so its stamps go out as they
     * are.
     */
    PeerClock(Exchange exchange) {
        steadyQuickFix();
        correctsStamps = exchange.keepsItsOwnTime();
    }

    /** QuickFIX/J times heartbeats by its own clock, and would take a step of it for silence, or fall silent itself. */
    static void steadyQuickFix() {
        SystemTime.setTimeSource(new SystemTimeSource() {
            @Override
            public long getTime() {
                return ExchangeClock.STEADY.millis();
            }

            @Override
            public long getTimeFromNanos() {
                return System.nanoTime();
            }

            @Override
            public LocalDateTime getNow() {
                return LocalDateTime.ofInstant(Instant.ofEpochMilli(getTime()), ZoneOffset.UTC);
            }
        });
    }

    long millis() {
        return ExchangeClock.STEADY.millis() + offset;
    }

    String now() {
        return format(millis());
    }

    /** The side that connects speaks first. If that got no answer the last time, it tries the other clock. */
    void onConnect() {
        offset = heard ? offset : offset == 0 ? wallOffset() : 0;
        heard = false;
    }

    /**
     * Learns from a message, and then puts its times on the steady clock, which is the one that QuickFIX/J checks them
     * by.
     */
    void fromPeer(Message message) {
        timeIn(message, SendingTime.FIELD).ifPresent(theirs -> {
            long wanted = theirs - ExchangeClock.STEADY.millis();
            for (long other : new long[] {wallOffset(), 0}) {
                if (Math.abs(wanted - other) < Math.min(MAX_LATENCY_MILLIS, Math.abs(wanted - offset))) {
                    offset = other;
                }
            }
            heard = true;
        });
        shift(message, -offset);
    }

    /** For a message that QuickFIX/J has just dated. */
    void toPeer(Message message) {
        shift(message, offset);
    }

    /** For before a run of calls of {@link #isRecent}. */
    void read() {
        long now = millis();
        if (now / 1_000 != boundsSecond) {
            boundsSecond = now / 1_000;
            earliest = format(now - STALE_MILLIS).getBytes(US_ASCII);
            latest = format(now + 2 * SAME_MILLIS).getBytes(US_ASCII);
        }
    }

    /** Whether a timestamp is near enough to be a SendingTime. They sort as text. */
    boolean isRecent(byte[] bytes, int from, int to) {
        return !correctsStamps
                || (Arrays.compare(bytes, from, to, earliest, 0, earliest.length) >= 0
                        && Arrays.compare(bytes, from, to, latest, 0, latest.length) <= 0);
    }

    /** FIX does not allow a message to have been sent first after it is sent again. */
    String origSendingTime(String stamp, String resentAt) {
        return correctsStamps && stamp.compareTo(resentAt) > 0 ? resentAt : stamp;
    }

    private static long wallOffset() {
        long offset = SystemClock.millis() - ExchangeClock.STEADY.millis();
        return Math.abs(offset) < SAME_MILLIS ? 0 : offset;
    }

    private static void shift(Message message, long millis) {
        if (millis != 0) {
            for (int tag : new int[] {SendingTime.FIELD, OrigSendingTime.FIELD}) {
                timeIn(message, tag).ifPresent(time -> message.getHeader().setString(tag, format(time + millis)));
            }
        }
    }

    private static OptionalLong timeIn(Message message, int tag) {
        try {
            return message.getHeader().isSetField(tag)
                    ? OptionalLong.of(message.getHeader()
                            .getUtcTimeStamp(tag)
                            .toInstant(ZoneOffset.UTC)
                            .toEpochMilli())
                    : OptionalLong.empty();
        } catch (FieldNotFound | FieldException | DateTimeException rejectedLater) {
            return OptionalLong.empty();
        }
    }

    private static String format(long millis) {
        return Dialect.TIMESTAMP.format(Instant.ofEpochMilli(millis));
    }
}
