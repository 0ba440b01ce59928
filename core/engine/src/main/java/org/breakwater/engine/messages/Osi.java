package org.breakwater.engine.messages;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/** An option series as the Options Symbology Initiative names it: {@code XYZ300118C00100000}. */
public record Osi(String root, LocalDate expiry, boolean call, long strike) {
    private static final Pattern SYMBOL = Pattern.compile("([A-Z0-9]{1,6}) *(\\d{6})([CP])(\\d{8})");
    /** Of the expiry, the kind and the strike, which follow the root. */
    @API(status = INTERNAL)
    public static final int TAIL_LENGTH = 15;

    private static final long STRIKE_UNIT = Price.DOLLAR / 1_000;

    /** Reads a symbol, with its root padded or not. */
    public static Osi parse(String symbol) {
        Matcher parts = SYMBOL.matcher(symbol);
        if (!parts.matches()) {
            throw new IllegalArgumentException("'" + symbol + "' is not an OSI symbol, such as XYZ300118C00100000");
        }
        try {
            int date = Integer.parseInt(parts.group(2));
            LocalDate expiry = LocalDate.of(2000 + date / 10_000, date / 100 % 100, date % 100);
            return new Osi(
                    parts.group(1), expiry, parts.group(3).equals("C"), Long.parseLong(parts.group(4)) * STRIKE_UNIT);
        } catch (DateTimeException e) {
            throw new IllegalArgumentException("in '" + symbol + "', " + parts.group(2) + " is not a date (YYMMDD)", e);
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

    private static String padded(long number, int digits) {
        String text = Long.toString(number);
        return "0".repeat(Math.max(0, digits - text.length())) + text;
    }
}
