package org.breakwater.console.chain;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.breakwater.engine.messages.Osi;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.reference.Series;

/**
 * What someone typed to find a series: any part of an OSI symbol, or some of the words that a trader would say, as in
 * "SPY 658" or "SPY 17 Jan 30 658 C".
 */
public final class SeriesQuery implements Predicate<Series> {
    private static final Pattern WORD = Pattern.compile("\\d{4}-\\d\\d-\\d\\d|\\d{1,8}(\\.\\d{1,4})?|[A-Z]+");

    private final String partOfSymbol;
    private final String root;
    private final List<String> words;
    private final boolean namesMonth;

    public SeriesQuery(String typed) {
        String text = typed.strip().toUpperCase(Locale.ROOT);
        Optional<String> symbol = Osi.ofSpoken(text).map(Osi::symbol);
        // A symbol's root may be padded with spaces, but "SPY 30" is a strike and not a year.
        partOfSymbol = symbol.orElse(text.matches("\\S+ +\\d{6}\\S*") ? Osi.unpadded(text) : text);
        root = symbol.orElse(text.replaceFirst("\\s.*", ""));
        words = WORD.matcher(text.replaceFirst("\\S*", ""))
                .results()
                .map(MatchResult::group)
                .toList();
        namesMonth = words.stream().anyMatch(word -> Osi.monthOf(word).isPresent());
    }

    @Override
    public boolean test(Series series) {
        return series.name().contains(partOfSymbol) || (hasRoot(series) && hasEveryWord(series));
    }

    private boolean hasRoot(Series series) {
        return series.underlying().name().equalsIgnoreCase(root)
                || series.root().equals(root);
    }

    /**
     * A number is the strike. Where a month is named, it may also be the day or the year, but only one of the three.
     */
    private boolean hasEveryWord(Series series) {
        LocalDate expiry = LocalDate.ofEpochDay(series.expiryDay());
        List<Long> numbers = new ArrayList<>(List.of(series.strike()));
        if (namesMonth) {
            Stream.of(expiry.getDayOfMonth(), expiry.getYear(), expiry.getYear() % 100)
                    .forEach(part -> numbers.add(part * Price.DOLLAR));
        }
        for (String word : words) {
            boolean fits = word.contains("-")
                    ? word.equals(expiry.toString())
                    : Character.isDigit(word.charAt(0))
                            ? numbers.remove(Long.valueOf(Price.parse(word)))
                            : (series.isCall() ? "CALLS" : "PUTS").startsWith(word)
                                    || Osi.monthOf(word).equals(Optional.of(expiry.getMonth()));
            if (!fits) {
                return false;
            }
        }
        return true;
    }
}
