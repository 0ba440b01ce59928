package org.breakwater.engine.reference;

import java.util.ArrayList;
import java.util.List;
import org.breakwater.engine.messages.Ticks;
import org.jspecify.annotations.Nullable;

/** The options on one underlying. */
public final class OptionClass extends Listing {
    public static final int USUAL_PRICE_LEVELS = 5;
    public static final int MAX_PRICE_LEVELS = 10;
    public static final int MAX_LEGS = 10;
    static final int USUAL_LEGGING_LEGS = 4;

    Ticks ticks = Ticks.NON_PENNY;
    int priceLevels = USUAL_PRICE_LEVELS;
    int leggingLegs = USUAL_LEGGING_LEGS;
    final List<Series> series = new ArrayList<>();
    List<Primary> primaries = List.of();

    OptionClass(int number, String name) {
        super(number, name);
    }

    /** Whether it has any series, listed or withdrawn. */
    public boolean hasSeries() {
        return !series.isEmpty();
    }

    /** Withdrawn ones too, by number. It is only for the engine's thread, and is not to be changed. */
    public List<Series> series() {
        return series;
    }

    /** How many of those have this number or a lower one. */
    public int countThrough(int number) {
        int low = 0;
        for (int high = series.size(); low < high; ) {
            int middle = (low + high) >>> 1;
            if (series.get(middle).number() <= number) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    public @Nullable Identifier primaryOn(Venue venue) {
        for (int i = 0; i < primaries.size(); i++) {
            if (primaries.get(i).venue.equals(venue) && primaries.get(i).isListed()) {
                return primaries.get(i).badge;
            }
        }
        return null;
    }

    public Ticks ticks() {
        return ticks;
    }

    /** The most prices at which a complex order may trade on a protected leg (C21). */
    public int priceLevels() {
        return priceLevels;
    }

    /** The most legs that a complex order may have and still trade with the legs' own books (C16). */
    public int leggingLegs() {
        return leggingLegs;
    }
}
