package org.breakwater.engine.reference;

import org.breakwater.engine.messages.Capacity;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.SelfTrade;

/** A name that a member trades under: a mnemonic for order flow, or a badge for market making. */
public final class Identifier extends Listing {
    private final Member member;
    private final boolean badge;
    private final ClientId asId;
    long venues;
    boolean hasQuoteLimits;

    Identifier(int number, String name, Member member, boolean badge) {
        super(number, name);
        this.member = member;
        this.badge = badge;
        this.asId = ClientId.of(name);
    }

    public Member member() {
        return member;
    }

    /** Its name, as the id that all of its quotes share. */
    public ClientId asId() {
        return asId;
    }

    public boolean isBadge() {
        return badge;
    }

    public boolean isSetUpOn(Venue venue) {
        return venue.isIn(venues) && isListed();
    }

    /** Whether any have ever been defined for it. */
    public boolean hasQuoteLimits() {
        return hasQuoteLimits;
    }

    /** Whether this badge must not trade with the other. */
    public boolean isSelf(Identifier other) {
        return equals(other) || (member.selfTrade == SelfTrade.FIRM && other.badge && member.equals(other.member));
    }

    public Capacity usualCapacity() {
        return badge ? Capacity.MARKET_MAKER : Capacity.CUSTOMER;
    }
}
