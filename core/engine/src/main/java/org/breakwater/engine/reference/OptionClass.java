package org.breakwater.engine.reference;

import org.breakwater.engine.messages.Ticks;

/** The options on one underlying. */
public final class OptionClass extends Listing {
    Ticks ticks = Ticks.NON_PENNY;
    boolean hasSeries;

    OptionClass(int number, String name) {
        super(number, name);
    }

    /** Whether any series has ever been listed in it. */
    public boolean hasSeries() {
        return hasSeries;
    }

    public Ticks ticks() {
        return ticks;
    }
}
