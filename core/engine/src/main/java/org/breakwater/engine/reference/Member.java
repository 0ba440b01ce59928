package org.breakwater.engine.reference;

import org.breakwater.engine.messages.SelfTrade;
import org.jspecify.annotations.Nullable;

/** A member firm. */
public final class Member extends Listing {
    @Nullable
    ClearingMember clearing;

    SelfTrade selfTrade = SelfTrade.BADGE;
    Limit[] limits = {};

    Member(int number, String name) {
        super(number, name);
    }

    /** Withdrawn ones too. The array is not to be changed. */
    public Limit[] limits() {
        return limits;
    }

    public @Nullable ClearingMember clearing() {
        return clearing;
    }
}
