package org.breakwater.engine.reference;

import org.jspecify.annotations.Nullable;

/** A member firm. */
public final class Member extends Listing {
    @Nullable
    ClearingMember clearing;

    Member(int number, String name) {
        super(number, name);
    }

    public @Nullable ClearingMember clearing() {
        return clearing;
    }
}
