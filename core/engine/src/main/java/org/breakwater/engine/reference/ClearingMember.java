package org.breakwater.engine.reference;

/** A firm that clears for members. */
public final class ClearingMember extends Listing {
    boolean notifyReentry;

    ClearingMember(int number, String name) {
        super(number, name);
    }

    public boolean wantsReentryNotices() {
        return notifyReentry;
    }
}
