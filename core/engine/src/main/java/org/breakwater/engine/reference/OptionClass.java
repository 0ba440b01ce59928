package org.breakwater.engine.reference;

import java.util.List;
import org.breakwater.engine.messages.Ticks;
import org.jspecify.annotations.Nullable;

/** The options on one underlying. */
public final class OptionClass extends Listing {
    Ticks ticks = Ticks.NON_PENNY;
    boolean hasSeries;
    List<Primary> primaries = List.of();

    OptionClass(int number, String name) {
        super(number, name);
    }

    /** Whether any series has ever been listed in it. */
    public boolean hasSeries() {
        return hasSeries;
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
}
