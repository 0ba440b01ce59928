package org.breakwater.engine.reference;

import org.breakwater.engine.messages.Capacity;

/** A name that a member trades under: a mnemonic for order flow, or a badge for market making. */
public final class Identifier extends Listing {
    private final Member member;
    private final boolean badge;
    long venues;

    Identifier(int number, String name, Member member, boolean badge) {
        super(number, name);
        this.member = member;
        this.badge = badge;
    }

    public Member member() {
        return member;
    }

    public boolean isBadge() {
        return badge;
    }

    public boolean isSetUpOn(Venue venue) {
        return venue.isIn(venues) && isListed();
    }

    public Capacity usualCapacity() {
        return badge ? Capacity.MARKET_MAKER : Capacity.CUSTOMER;
    }
}
