package org.breakwater.replay.review;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.breakwater.engine.messages.Times;
import org.breakwater.replay.text.InputException;

/** Times as people type and read them, in the exchange's zone. */
public final class WallClock {
    private static final Pattern TYPED = Pattern.compile(
            "(?:(\\d{4}-\\d\\d-\\d\\d)[T ])?(\\d{1,2}):(\\d\\d)(?::(\\d\\d)(?:[.,](\\d{1,9}))?)? ?(am|pm)?",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");
    private static final DateTimeFormatter SHOWN =
            DateTimeFormatter.ofPattern("HH:mm:ss.SSSSSS").withZone(Times.ZONE);

    private WallClock() {}

    public static String show(long nanos) {
        return SHOWN.format(Times.instant(nanos));
    }

    /** To the microsecond, in milliseconds or seconds. */
    public static String span(long nanos) {
        boolean brief = nanos < Times.SECOND;
        return BigDecimal.valueOf(nanos / 1_000, brief ? 3 : 6)
                        .setScale(3, RoundingMode.DOWN)
                        .stripTrailingZeros()
                        .toPlainString()
                + (brief ? " ms" : " s");
    }

    /** The first instant that the text names. A time with no date is on the day given. */
    static long first(String text, LocalDate day) {
        Matcher typed = TYPED.matcher(text);
        try {
            if (isDate(text)) {
                return Times.midnightAfter(LocalDate.parse(text).minusDays(1));
            }
            if (!typed.matches()) {
                return Times.parseTime(text);
            }
            int hour = Integer.parseInt(typed.group(2));
            if (typed.group(6) != null && hour <= 12) {
                hour = hour % 12 + (typed.group(6).equalsIgnoreCase("pm") ? 12 : 0);
            }
            LocalTime time = LocalTime.of(
                    hour,
                    Integer.parseInt(typed.group(3)),
                    typed.group(4) == null ? 0 : Integer.parseInt(typed.group(4)),
                    typed.group(5) == null ? 0 : Integer.parseInt((typed.group(5) + "00000000").substring(0, 9)));
            return Times.nanos(
                    ZonedDateTime.of(typed.group(1) == null ? day : LocalDate.parse(typed.group(1)), time, Times.ZONE)
                            .toInstant());
        } catch (DateTimeException | IllegalArgumentException | ArithmeticException e) {
            throw new InputException(
                    "'" + text
                            + "' is neither a sequence number nor a time, such as 10:31, 10:31:05.250, 2030-01-07 or 2030-01-07T15:31:05Z");
        }
    }

    /** The last instant that it names: a date lasts a day, 10:31 a minute, and 10:31:05.250 a millisecond. */
    static long last(String text, LocalDate day) {
        if (isDate(text)) {
            return Times.midnightAfter(Times.dateAt(first(text, day))) - 1;
        }
        Matcher typed = TYPED.matcher(text);
        long length = !typed.lookingAt()
                ? 1
                : typed.group(4) == null
                        ? 60 * Times.SECOND
                        : typed.group(5) == null
                                ? Times.SECOND
                                : BigDecimal.TEN
                                        .pow(9 - typed.group(5).length())
                                        .longValue();
        return first(text, day) + length - 1;
    }

    static boolean isDate(String text) {
        return DATE.matcher(text).matches();
    }
}
