package org.breakwater.engine.messages;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Times and durations are nanoseconds, in a {@code long}. */
public final class Times {
    public static final long NONE = Long.MIN_VALUE;
    public static final long MILLISECOND = 1_000_000;
    public static final long SECOND = 1_000 * MILLISECOND;

    /** Days are named by the date here. */
    @API(status = INTERNAL)
    public static final ZoneId ZONE = ZoneId.of("America/New_York");

    private static final List<String> UNITS = List.of("h", "m", "s", "ms", "us", "ns");
    private static final long[] UNIT_NANOS = {3_600 * SECOND, 60 * SECOND, SECOND, MILLISECOND, 1_000, 1};
    private static final Pattern DURATION = Pattern.compile("(\\d{1,18}(?:\\.\\d{1,9})?) ?([a-z]+)");
    private static final DateTimeFormatter ISO =
            DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSSSSSSSS'Z'").withZone(ZoneOffset.UTC);

    private Times() {}

    public static long parseDuration(String text) {
        Matcher parts = DURATION.matcher(text.toLowerCase(Locale.ROOT));
        if (!parts.matches() || !UNITS.contains(parts.group(2))) {
            throw new IllegalArgumentException("'" + text + "' is not a duration, such as 150ms or 15s");
        }
        BigDecimal unit = BigDecimal.valueOf(UNIT_NANOS[UNITS.indexOf(parts.group(2))]);
        try {
            return new BigDecimal(parts.group(1)).multiply(unit).longValueExact();
        } catch (ArithmeticException e) {
            throw new IllegalArgumentException("'" + text + "' is too long, or finer than a nanosecond", e);
        }
    }

    /** In the largest unit, up to seconds, that shows it exactly. */
    public static String formatDuration(long nanos) {
        int unit = UNITS.indexOf("s");
        while (nanos % UNIT_NANOS[unit] != 0) {
            unit++;
        }
        return nanos / UNIT_NANOS[unit] + UNITS.get(unit);
    }

    public static long parseTime(String text) {
        try {
            String iso = text.replaceFirst(" ", "T").replaceFirst("([-+]\\d\\d)(\\d\\d)$", "$1:$2");
            return nanos(OffsetDateTime.parse(iso).toInstant());
        } catch (DateTimeParseException | ArithmeticException e) {
            throw new IllegalArgumentException("'" + text + "' is not a time, such as 2030-01-07T15:00:00Z", e);
        }
    }

    /** Null if it is not a date such as 2030-01-18, in the years that an OSI symbol can name. */
    @API(status = INTERNAL)
    public static @Nullable LocalDate dateOrNull(String text) {
        try {
            return text.startsWith("20") ? LocalDate.parse(text) : null;
        } catch (DateTimeParseException e) {
            return null;
        }
    }

    @API(status = INTERNAL)
    public static LocalDate dateAt(long nanos) {
        return LocalDate.ofInstant(instant(nanos), ZONE);
    }

    /** When a day of the journal ends. */
    @API(status = INTERNAL)
    public static long midnightAfter(LocalDate date) {
        return nanos(date.plusDays(1).atStartOfDay(ZONE).toInstant());
    }

    public static String formatTime(long nanos) {
        return ISO.format(instant(nanos));
    }

    public static long nanos(Instant instant) {
        return Duration.between(Instant.EPOCH, instant).toNanos();
    }

    public static Instant instant(long nanos) {
        return Instant.EPOCH.plusNanos(nanos);
    }
}
