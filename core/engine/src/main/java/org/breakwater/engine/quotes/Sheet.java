package org.breakwater.engine.quotes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.agrona.collections.Int2ObjectHashMap;
import org.breakwater.engine.reference.OptionClass;
import org.breakwater.engine.reference.Series;
import org.jspecify.annotations.Nullable;

/** One badge's quotes on one venue, by series for quoting and by underlying for purging. */
final class Sheet {
    private static final int PAGE = 64;

    final Map<OptionClass, List<Quote>> byUnderlying = new TreeMap<>(Comparator.comparingInt(OptionClass::number));

    /** A block quotes a run of series, whose places a table by series would scatter over memory. */
    private final Int2ObjectHashMap<@Nullable Quote[]> pages = new Int2ObjectHashMap<>();

    @Nullable
    Quote find(Series series) {
        @Nullable Quote[] page = pages.get(series.number() / PAGE);
        return page == null ? null : page[series.number() % PAGE];
    }

    Quote add(Series series, Quote quote) {
        pages.computeIfAbsent(series.number() / PAGE, number -> new Quote[PAGE])[series.number() % PAGE] = quote;
        byUnderlying
                .computeIfAbsent(series.underlying(), underlying -> new ArrayList<>())
                .add(quote);
        return quote;
    }
}
