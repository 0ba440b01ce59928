package org.breakwater.engine.reference;

import org.breakwater.engine.messages.Ticks;

/** The options on one underlying. */
public final class OptionClass extends Listing {
    Ticks ticks = Ticks.NON_PENNY;

    OptionClass(int number, String name) {
        super(number, name);
    }

    public Ticks ticks() {
        return ticks;
    }
}
