package org.breakwater.engine.messages;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** An option series as the Options Symbology Initiative names it: {@code XYZ300118C00100000}. */
public record Osi(String root, LocalDate expiry, boolean call, long strike) {

    /** Of the expiry, the kind and the strike, which follow the root. */
    @API(status = INTERNAL)
    public static final int TAIL_LENGTH = 15;

    private static final int LONGEST_ROOT = 6;
    private static final int DATE_DIGITS = 6;

    /** The smallest difference between strikes. */
    @API(status = INTERNAL)
    public static final long STRIKE_UNIT = Price.DOLLAR / 1_000;

    private static final Pattern SPOKEN = Pattern.compile(
            "([A-Z0-9]{1,6}) +(\\d{1,2}) *([A-Z]{3,9}) *(?:20)?(\\d\\d) +\\$?(\\d{1,5}(?:\\.\\d{1,3})?) *(C|P)(?:ALL|UT)?");

    /** Reads a symbol, with its root padded or not. */
    public static Osi parse(String symbol) {
        // A regular expression would take most of the time that a start spends on a million series.
        int dateAt = symbol.length() - TAIL_LENGTH;
        int kindAt = dateAt + DATE_DIGITS;
        int rootEnd = dateAt;
        while (rootEnd > 0 && symbol.charAt(rootEnd - 1) == ' ') {
            rootEnd--;
        }
        if (rootEnd < 1
                || rootEnd > LONGEST_ROOT
                || !isAlphanumeric(symbol, 0, rootEnd, 'Z')
                || !isAlphanumeric(symbol, dateAt, kindAt, '9')
                || "CP".indexOf(symbol.charAt(kindAt)) < 0
                || !isAlphanumeric(symbol, kindAt + 1, symbol.length(), '9')) {
            throw new IllegalArgumentException("'" + symbol + "' is not an OSI symbol, such as XYZ300118C00100000");
        }
        try {
            int date = Integer.parseInt(symbol, dateAt, kindAt, 10);
            LocalDate expiry = LocalDate.of(2000 + date / 10_000, date / 100 % 100, date % 100);
            return new Osi(
                    symbol.substring(0, rootEnd),
                    expiry,
                    symbol.charAt(kindAt) == 'C',
                    Long.parseLong(symbol, kindAt + 1, symbol.length(), 10) * STRIKE_UNIT);
        } catch (DateTimeException e) {
            throw new IllegalArgumentException(
                    "in '" + symbol + "', " + symbol.substring(dateAt, kindAt) + " is not a date (YYMMDD)", e);
        }
    }

    /** The form in which the exchange lists a symbol. */
    @API(status = INTERNAL)
    public static String unpadded(String symbol) {
        return symbol.replace(" ", "");
    }

    /** False if the expiry or the strike is one that a symbol cannot express. */
    public boolean hasSymbol() {
        return expiry.getYear() / 100 == 20
                && strike >= 0
                && strike <= 99_999_999 * STRIKE_UNIT
                && strike % STRIKE_UNIT == 0;
    }

    public String symbol() {
        int date =
                Math.floorMod(expiry.getYear(), 100) * 10_000 + expiry.getMonthValue() * 100 + expiry.getDayOfMonth();
        return root + padded(date, 6) + (call ? 'C' : 'P') + padded(strike / STRIKE_UNIT, 8);
    }

    /** As a trader says it: {@code XYZ 18 Jan 30 100 C}. */
    @API(status = INTERNAL)
    public String spoken() {
        return String.join(
                " ",
                root,
                DateTimeFormatter.ofPattern("d MMM yy", Locale.US).format(expiry),
                Price.dollars(strike).stripTrailingZeros().toPlainString(),
                call ? "C" : "P");
    }

    /** The reverse of {@link #spoken}. It is empty unless the series is said in full. */
    @API(status = INTERNAL)
    public static Optional<Osi> ofSpoken(String spoken) {
        Matcher parts = SPOKEN.matcher(spoken.strip().toUpperCase(Locale.ROOT));
        if (!parts.matches()) {
            return Optional.empty();
        }
        int day = Integer.parseInt(parts.group(2));
        return monthOf(parts.group(3))
                .map(month -> YearMonth.of(2000 + Integer.parseInt(parts.group(4)), month))
                .filter(month -> month.isValidDay(day))
                .map(month -> new Osi(
                        parts.group(1), month.atDay(day), parts.group(6).equals("C"), Price.parse(parts.group(5))));
    }

    /** From three or more of its first letters, in capitals. */
    @API(status = INTERNAL)
    public static Optional<Month> monthOf(String word) {
        return Stream.of(Month.values())
                .filter(month -> word.length() >= 3 && month.name().startsWith(word))
                .findFirst();
    }

    /** Whether these characters are all digits or capitals, and none is beyond the highest. */
    private static boolean isAlphanumeric(String text, int from, int to, char highest) {
        for (int i = from; i < to; i++) {
            char each = text.charAt(i);
            if (each < '0' || each > highest || (each > '9' && each < 'A')) {
                return false;
            }
        }
        return true;
    }

    private static String padded(long number, int digits) {
        String text = Long.toString(number);
        return "0".repeat(Math.max(0, digits - text.length())) + text;
    }
}
