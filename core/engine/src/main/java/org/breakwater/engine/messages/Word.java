package org.breakwater.engine.messages;

import java.util.Locale;

/** A constant with a code in the journal that does not depend on where it is declared. Codes start at 1. */
public interface Word {
    int code();

    String name();

    /** How files and dumps spell it. */
    default String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
