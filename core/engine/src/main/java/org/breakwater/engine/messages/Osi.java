package org.breakwater.engine.messages;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/** An option series as the Options Symbology Initiative names it: {@code XYZ300118C00100000}. */
public record Osi(String root, LocalDate expiry, boolean call, long strike) {
    private static final Pattern SYMBOL = Pattern.compile("([A-Z0-9]{1,6}) *(\\d{6})([CP])(\\d{8})");
    private static final DateTimeFormatter EXPIRY =
            DateTimeFormatter.ofPattern("uuMMdd").withResolverStyle(ResolverStyle.STRICT);
    private static final long STRIKE_UNIT = Price.DOLLAR / 1_000;

    /** Reads a symbol, with its root padded or not. */
    public static Osi parse(String symbol) {
        Matcher parts = SYMBOL.matcher(symbol);
        if (!parts.matches()) {
            throw new IllegalArgumentException("'" + symbol + "' is not an OSI symbol, such as XYZ300118C00100000");
        }
        try {
            LocalDate expiry = LocalDate.parse(parts.group(2), EXPIRY);
            return new Osi(
                    parts.group(1), expiry, parts.group(3).equals("C"), Long.parseLong(parts.group(4)) * STRIKE_UNIT);
        } catch (DateTimeParseException e) {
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
        return root
                + EXPIRY.format(expiry)
                + (call ? 'C' : 'P')
                + String.format(Locale.ROOT, "%08d", strike / STRIKE_UNIT);
    }
}
