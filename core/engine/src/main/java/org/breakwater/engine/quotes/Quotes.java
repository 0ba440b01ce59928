package org.breakwater.engine.quotes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.agrona.collections.Int2ObjectHashMap;
import org.breakwater.engine.book.Book;
import org.breakwater.engine.reference.ByNumber;
import org.breakwater.engine.reference.Identifier;
import org.breakwater.engine.reference.OptionClass;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.reference.Venue;

/** Every badge's quotes, by series for quoting and by underlying for purging. */
public final class Quotes {
    /** One badge on one venue. */
    private static final class Sheet {
        final Int2ObjectHashMap<Quote> bySeries = new Int2ObjectHashMap<>();
        final Map<OptionClass, List<Quote>> byUnderlying = new TreeMap<>(Comparator.comparingInt(OptionClass::number));
    }

    private final ByNumber<Identifier, ByNumber<Venue, Sheet>> sheets =
            new ByNumber<>(badge -> new ByNumber<>(venue -> new Sheet()));

    public Quote of(Port port, Identifier badge, Book book) {
        Sheet sheet = sheets.of(badge).of(book.venue);
        Quote quote = sheet.bySeries.get(book.series.number());
        if (quote == null) {
            quote = new Quote(port, badge, book);
            sheet.bySeries.put(book.series.number(), quote);
            sheet.byUnderlying
                    .computeIfAbsent(book.series.underlying(), underlying -> new ArrayList<>())
                    .add(quote);
        }
        return quote;
    }
}
