package org.breakwater.config;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads a column of dates, however they are spelt. Whether 1/2/2030 is in January is settled by the column as a whole.
 */
final class Dates {
    private static final Pattern NUMERIC = Pattern.compile("(\\d{1,2})([/.-])(\\d{1,2})\\2(\\d{4}|\\d\\d)");

    /** A spreadsheet's count of days, for about the years 2009 to 2091, perhaps with a time of day as a fraction. */
    private static final Pattern SERIAL = Pattern.compile("[4-6]\\d{4}([.,]\\d+)?");

    private static final LocalDate SERIAL_EPOCH = LocalDate.of(1899, 12, 30);
    private static final List<DateTimeFormatter> PLAIN = Stream.of(
                    "uuuu M d",
                    "uuuuMMdd",
                    "uuMMdd",
                    "d MMM uuuu",
                    "d MMM uu",
                    "d MMMM uuuu",
                    "MMM d uuuu",
                    "MMM d uu",
                    "MMMM d uuuu",
                    "ddMMMuuuu",
                    "ddMMMuu")
            .map(pattern -> new DateTimeFormatterBuilder()
                    .parseCaseInsensitive()
                    .appendPattern(pattern)
                    .toFormatter(Locale.US)
                    .withResolverStyle(ResolverStyle.STRICT))
            .toList();

    private final boolean dayFirst;
    private final boolean monthFirst;

    Dates(List<String> column) {
        List<Matcher> numeric = column.stream()
                .map(text -> NUMERIC.matcher(withoutTime(text)))
                .filter(Matcher::matches)
                .toList();
        dayFirst = numeric.stream().anyMatch(date -> Integer.parseInt(date.group(1)) > 12);
        monthFirst = numeric.stream().anyMatch(date -> Integer.parseInt(date.group(3)) > 12);
    }

    LocalDate parse(String typed) {
        String text = withoutTime(typed);
        if (SERIAL.matcher(text).matches()) {
            return SERIAL_EPOCH.plusDays(Integer.parseInt(text.substring(0, 5)));
        }
        Matcher date = NUMERIC.matcher(text);
        if (date.matches()) {
            // Only those who put the day first write a date with points.
            boolean byDay = dayFirst || (!monthFirst && date.group(2).equals("."));
            if (byDay == monthFirst && Integer.parseInt(date.group(1)) != Integer.parseInt(date.group(3))) {
                throw new IllegalArgumentException(
                        "'" + typed + "' could have the day or the month first; write dates as 2030-01-18");
            }
            text = (date.group(4).length() == 2 ? "20" : "") + date.group(4) + " " + date.group(byDay ? 3 : 1) + " "
                    + date.group(byDay ? 1 : 3);
        }
        String spaced = text.replaceAll("[/.,' -]+", " ");
        return PLAIN.stream()
                .flatMap(format -> tried(spaced, format).stream())
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("'" + typed + "' is not a date, such as 2030-01-18"));
    }

    private static String withoutTime(String text) {
        return text.replaceFirst("[T ]\\d{1,2}:\\d\\d.*", "")
                .replaceFirst("(?i)^(mon|tue|wed|thu|fri|sat|sun)[a-z]*,? ", "");
    }

    private static Optional<LocalDate> tried(String text, DateTimeFormatter format) {
        try {
            return Optional.of(LocalDate.parse(text, format));
        } catch (DateTimeParseException anotherSpelling) {
            return Optional.empty();
        }
    }
}
