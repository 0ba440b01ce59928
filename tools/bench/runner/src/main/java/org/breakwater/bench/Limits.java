package org.breakwater.bench;

import java.util.ArrayList;
import java.util.List;
import org.breakwater.engine.messages.Measure;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.input.DefineIdentifier;
import org.breakwater.engine.messages.input.DefineLimit;
import org.breakwater.engine.messages.input.DefineQuoteLimit;
import org.breakwater.engine.messages.input.Definition;

/** Risk limits that count every order and every execution, and that are too high to be passed. */
public final class Limits {
    private static final long WINDOW = 100 * Times.MILLISECOND;
    private static final int HIGH = 10_000_000;

    private Limits() {}

    public static List<Definition> addedTo(List<Definition> listing, String venue) {
        List<Definition> all = new ArrayList<>(listing);
        for (Definition definition : listing) {
            if (definition instanceof DefineIdentifier identifier && identifier.badge) {
                all.add(onQuotes(identifier.name));
            } else if (definition instanceof DefineIdentifier identifier) {
                all.add(marketWide(identifier.member, venue, Measure.ORDERS));
                all.add(marketWide(identifier.member, venue, Measure.CONTRACTS));
            }
        }
        return all;
    }

    private static DefineLimit marketWide(String member, String venue, Measure counts) {
        DefineLimit limit = new DefineLimit();
        limit.name = member + "/" + counts.label();
        limit.counts = counts;
        limit.max = HIGH;
        limit.window = WINDOW;
        limit.venues = List.of(venue);
        return limit;
    }

    private static DefineQuoteLimit onQuotes(String badge) {
        DefineQuoteLimit limit = new DefineQuoteLimit();
        limit.name = badge;
        limit.window = WINDOW;
        limit.percentage = HIGH;
        limit.volume = HIGH;
        limit.delta = HIGH;
        limit.vega = HIGH;
        return limit;
    }
}
