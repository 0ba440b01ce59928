package org.breakwater.ports.fix.codec;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.ResolverStyle;

/**
 * Reads and writes times such as {@code 20300107-15:00:00.000}. It remembers the last minute, so that only the first
 * time in each needs a calendar.
 */
public final class Timestamps {
    static final int LENGTH = 21;

    private static final int MINUTE_LENGTH = 15;
    private static final int POINT = MINUTE_LENGTH + 2;
    private static final int MINUTE_MILLIS = 60_000;
    private static final DateTimeFormatter MINUTE =
            DateTimeFormatter.ofPattern("uuuuMMdd-HH:mm:").withResolverStyle(ResolverStyle.STRICT);

    /** The minute's fifteen characters, as two words that overlap. */
    private long firstWord;

    private long lastWord;
    private long minuteMillis;

    Timestamps() {
        moveTo(0);
    }

    /** For uses off the order path. */
    public static long parse(byte[] bytes, int from, int to) {
        return new Timestamps().read(bytes, from, to);
    }

    /** Engines write any number of decimals, and FIX allows a leap second. */
    long read(byte[] bytes, int from, int to) {
        if (to - from < POINT || !(isLastMinute(bytes, from) || readMinute(bytes, from))) {
            return Bytes.MALFORMED;
        }
        int point = from + POINT;
        long second = bytes[point - 2] == '-' ? Bytes.MALFORMED : Bytes.integer(bytes, point - 2, point);
        if (second < 0 || second > 60 || (point < to && (bytes[point] != '.' || point + 1 == to))) {
            return Bytes.MALFORMED;
        }
        long millis = minuteMillis + 1_000 * Math.min(second, 59);
        for (int at = point + 1, unit = 100; at < to; at++, unit /= 10) {
            if (!Bytes.isDigit(bytes[at])) {
                return Bytes.MALFORMED;
            }
            millis += (long) unit * (bytes[at] - '0');
        }
        return millis;
    }

    void write(long millis, byte[] bytes, int at) {
        if (millis < minuteMillis || millis >= minuteMillis + MINUTE_MILLIS) {
            moveTo(millis - Math.floorMod(millis, MINUTE_MILLIS));
        }
        int rest = (int) (millis - minuteMillis);
        Bytes.putWord(bytes, at, firstWord);
        Bytes.putWord(bytes, at + MINUTE_LENGTH - Long.BYTES, lastWord);
        bytes[at + POINT - 2] = (byte) ('0' + rest / 10_000);
        bytes[at + POINT - 1] = (byte) ('0' + rest / 1_000 % 10);
        bytes[at + POINT] = '.';
        bytes[at + POINT + 1] = (byte) ('0' + rest / 100 % 10);
        bytes[at + POINT + 2] = (byte) ('0' + rest / 10 % 10);
        bytes[at + POINT + 3] = (byte) ('0' + rest % 10);
    }

    private boolean isLastMinute(byte[] bytes, int at) {
        return Bytes.wordAt(bytes, at) == firstWord && Bytes.wordAt(bytes, at + MINUTE_LENGTH - Long.BYTES) == lastWord;
    }

    private boolean readMinute(byte[] bytes, int at) {
        try {
            LocalDateTime time = LocalDateTime.parse(new String(bytes, at, MINUTE_LENGTH, ISO_8859_1), MINUTE);
            remember(1_000 * time.toEpochSecond(ZoneOffset.UTC), bytes, at);
            return true;
        } catch (DateTimeException e) {
            return false;
        }
    }

    private void moveTo(long millis) {
        LocalDateTime time = LocalDateTime.ofEpochSecond(millis / 1_000, 0, ZoneOffset.UTC);
        remember(millis, MINUTE.format(time).getBytes(ISO_8859_1), 0);
    }

    private void remember(long millis, byte[] text, int at) {
        minuteMillis = millis;
        firstWord = Bytes.wordAt(text, at);
        lastWord = Bytes.wordAt(text, at + MINUTE_LENGTH - Long.BYTES);
    }
}
