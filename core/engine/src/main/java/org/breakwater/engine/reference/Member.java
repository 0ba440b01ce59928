package org.breakwater.engine.reference;

import org.breakwater.engine.messages.SelfTrade;
import org.jspecify.annotations.Nullable;

/** A member firm. */
public final class Member extends Listing {
    static final int USUAL_MAX_ORDERS = 1_000_000;

    @Nullable
    ClearingMember clearing;

    SelfTrade selfTrade = SelfTrade.BADGE;
    Limit[] limits = {};
    int maxOrders = USUAL_MAX_ORDERS;

    Member(int number, String name) {
        super(number, name);
    }

    /** Withdrawn ones too. The array is not to be changed. */
    public Limit[] limits() {
        return limits;
    }

    public int maxOrders() {
        return maxOrders;
    }

    public @Nullable ClearingMember clearing() {
        return clearing;
    }

    /** A firm that clears for others is a clearing member and a member, under one name. */
    boolean maySee(Member other) {
        return equals(other) || (other.clearing != null && other.clearing.name().equals(name()));
    }
}
