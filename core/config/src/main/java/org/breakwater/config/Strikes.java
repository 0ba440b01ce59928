package org.breakwater.config;

import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.breakwater.engine.messages.Price;

/** Reads a column of strikes. Whether 1.250 is over a thousand is settled by how the file writes its other numbers. */
final class Strikes {
    /** No strike reaches 100,000, so with three digits before the mark there is no doubt. */
    private static final Pattern EITHER = Pattern.compile("[1-9]\\d?[.,]\\d{3}");

    private static final Pattern DECIMAL_COMMA =
            Pattern.compile("[\\d.]*,(\\d{1,2}|\\d{4,})|(0|[\\d.]+\\.\\d{3}),\\d{3}");
    private static final Pattern DECIMAL_POINT =
            Pattern.compile("[\\d,]*\\.(\\d{1,2}|\\d{4,})|(0|[\\d,]+,\\d{3})\\.\\d{3}");

    private static final char UNKNOWN = '?';

    private final char decimalMark;

    /** Semicolons between cells are a sign of decimal commas, though no proof. */
    Strikes(List<String> column, Stream<String> allCells, boolean hasSemicolons) {
        Set<Character> marks = column.stream()
                .map(Strikes::digitsOf)
                .filter(digits -> !EITHER.matcher(digits).matches() && digits.matches(".*[.,].*"))
                .map(Strikes::lastMarkOf)
                .collect(Collectors.toSet());
        if (marks.isEmpty()) {
            marks = marksIn(allCells);
        }
        boolean pointsMayBeThousands =
                hasSemicolons || column.stream().anyMatch(cell -> digitsOf(cell).matches("\\d{3}"));
        boolean hasCommas = column.stream().anyMatch(cell -> cell.contains(","));
        decimalMark = marks.size() == 1
                ? marks.iterator().next()
                : marks.isEmpty() && !pointsMayBeThousands && !hasCommas ? '.' : UNKNOWN;
    }

    long parse(String typed) {
        String digits = digitsOf(typed);
        char mark = EITHER.matcher(digits).matches() ? decimalMark : lastMarkOf(digits);
        if (mark == UNKNOWN) {
            throw new IllegalArgumentException("the strike '" + typed + "' could have a decimal "
                    + (digits.contains(",") ? "comma" : "point") + " or a thousands mark; write it as 1250 or 1.25");
        }
        String number = mark == ',' ? digits.replace(".", "").replace(',', '.') : digits.replace(",", "");
        boolean scientific = number.matches("\\d(\\.\\d+)?[eE][-+]?\\d{1,2}");
        return Price.parse(
                scientific ? new BigDecimal(number).stripTrailingZeros().toPlainString() : number);
    }

    private static Set<Character> marksIn(Stream<String> cells) {
        return cells.map(Strikes::digitsOf)
                .filter(digits -> DECIMAL_COMMA.matcher(digits).matches()
                        || DECIMAL_POINT.matcher(digits).matches())
                .map(Strikes::lastMarkOf)
                .collect(Collectors.toSet());
    }

    private static char lastMarkOf(String digits) {
        return digits.lastIndexOf(',') > digits.lastIndexOf('.') ? ',' : '.';
    }

    private static String digitsOf(String typed) {
        return typed.replaceAll("[$'\\s\\u00a0\\u202f]", "");
    }
}
