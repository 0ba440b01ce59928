package org.breakwater.engine.records;

import java.util.List;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.reference.OptionClass;
import org.breakwater.engine.reference.Series;
import org.breakwater.engine.reference.Venue;

/** A strategy's entry in the directory. Its legs are in normal form, and their sides are its buyer's. */
public record StrategyListing(int number, Venue venue, Shape shape, List<Part> legs) {
    public record Part(Series series, Side side, int ratio) {}

    public enum Shape {
        VERTICAL,
        CALENDAR,
        BUTTERFLY,
        BOX,
        OTHER
    }

    public OptionClass underlying() {
        return legs.get(0).series.underlying();
    }
}
