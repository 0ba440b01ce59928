package org.breakwater.engine.messages;

import java.math.BigDecimal;
import java.util.regex.Pattern;

/** Prices are whole ten-thousandths of a dollar, in a {@code long}. */
public final class Price {
    public static final long NONE = Long.MIN_VALUE;
    public static final long CENT = 100;
    public static final long DOLLAR = 100 * CENT;
    public static final long MAX = 100_000 * DOLLAR - CENT;

    private static final int DECIMALS = 4;
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d{1,14}(\\.\\d{0,20})?|\\.\\d{1,20})");

    private Price() {}

    /** Reads dollars, exactly. */
    public static long parse(String dollars) {
        long plain = parsePlain(dollars);
        if (plain != NONE) {
            return plain;
        }
        if (!DECIMAL.matcher(dollars).matches()) {
            throw new IllegalArgumentException("'" + dollars + "' is not a price, such as 1.05");
        }
        BigDecimal scaled = new BigDecimal(dollars).movePointRight(DECIMALS).stripTrailingZeros();
        if (scaled.scale() > 0) {
            throw new IllegalArgumentException("'" + dollars + "' has more than " + DECIMALS + " decimals");
        }
        return scaled.longValueExact();
    }

    /** Dollars, with two decimals or as many more as it takes. */
    public static BigDecimal dollars(long price) {
        BigDecimal dollars = BigDecimal.valueOf(price, DECIMALS).stripTrailingZeros();
        return dollars.setScale(Math.max(2, dollars.scale()));
    }

    public static String format(long price) {
        long cents = price / CENT;
        return price >= 0 && price % CENT == 0
                ? cents / 100 + (cents % 100 < 10 ? ".0" : ".") + cents % 100
                : dollars(price).toPlainString();
    }

    /**
     * A few digits, and perhaps a point and up to four more, as nearly every price is written. Otherwise {@link #NONE}.
     */
    private static long parsePlain(String dollars) {
        int point = dollars.indexOf('.');
        int decimals = point < 0 ? 0 : dollars.length() - point - 1;
        if (dollars.isEmpty() || point == 0 || dollars.length() > 12 || decimals > DECIMALS) {
            return NONE;
        }
        long price = 0;
        for (int i = 0; i < dollars.length() + DECIMALS - decimals; i++) {
            int digit = i < dollars.length() ? dollars.charAt(i) - '0' : 0;
            if (i != point && (digit < 0 || digit > 9)) {
                return NONE;
            }
            price = i == point ? price : 10 * price + digit;
        }
        return price;
    }
}
