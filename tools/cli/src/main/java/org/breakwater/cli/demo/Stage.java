package org.breakwater.cli.demo;

import java.util.Collections;
import java.util.Comparator;
import java.util.Optional;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Rulebook;
import org.breakwater.engine.messages.Ticks;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.engine.reference.Series;
import org.breakwater.engine.reference.Venue;
import org.breakwater.replay.text.InputException;

/** Where the scenes are played: one option on one venue, with its opposite if that is listed. The crowd keeps off. */
record Stage(Venue venue, Series option, Optional<Series> opposite) {
    /** It prefers ISE's rules, which have the most to show, and an option that is worth about a dollar. */
    static Stage in(ReferenceData listed, Prices prices) {
        Venue venue = listed.venues.listed().stream()
                .min(Comparator.comparing(each -> each.rulebook() != Rulebook.ISE))
                .orElseThrow(() -> new InputException("the exchange file lists no venue"));
        Series option = Collections.min(
                prices.series(),
                Comparator.comparing((Series each) -> !each.isCall())
                        .thenComparing(each -> each.underlying().ticks() != Ticks.NON_PENNY)
                        .thenComparingLong(each -> Math.abs(prices.valueOf(each) - Price.DOLLAR)));
        return new Stage(
                venue,
                option,
                prices.series().stream()
                        .filter(other -> other.underlying().equals(option.underlying())
                                && other.expiryDay() == option.expiryDay()
                                && other.strike() == option.strike()
                                && other.isCall() != option.isCall())
                        .findFirst());
    }

    boolean has(Series series) {
        return option.equals(series) || opposite.equals(Optional.of(series));
    }

    boolean has(Venue place, Series series) {
        return venue.equals(place) && has(series);
    }

    boolean isIse() {
        return venue.rulebook() == Rulebook.ISE;
    }
}
