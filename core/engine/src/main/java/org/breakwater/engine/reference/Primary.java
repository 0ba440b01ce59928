package org.breakwater.engine.reference;

import org.jspecify.annotations.Nullable;

/** The appointment of a class's Primary Market Maker on one venue. */
public final class Primary extends Listing {
    final Venue venue;

    @Nullable
    Identifier badge;

    Primary(int number, String name, Venue venue) {
        super(number, name);
        this.venue = venue;
    }
}
