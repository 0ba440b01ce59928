package org.breakwater.engine.reference;

import org.agrona.collections.Int2ObjectHashMap;
import org.breakwater.engine.messages.Capacity;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.SelfTrade;
import org.jspecify.annotations.Nullable;

/** A name that a member trades under: a mnemonic for order flow, or a badge for market making. */
public final class Identifier extends Listing {
    private final Member member;
    private final boolean badge;
    private final ClientId asId;
    long venues;
    /** By the number of their class, or {@link Directory#NONE} for those that hold in every class. */
    final Int2ObjectHashMap<QuoteLimit> quoteLimits = new Int2ObjectHashMap<>();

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

    /** What is defined for it in a class, or else in every class. */
    public @Nullable Thresholds thresholdsIn(OptionClass underlying) {
        QuoteLimit limit = quoteLimits.get(underlying.number());
        limit = limit != null && limit.isListed() ? limit : quoteLimits.get(Directory.NONE);
        return limit != null && limit.isListed() ? limit.thresholds() : null;
    }

    /** Whether this badge must not trade with the other. */
    public boolean isSelf(Identifier other) {
        return equals(other) || (member.selfTrade == SelfTrade.FIRM && other.badge && member.equals(other.member));
    }

    public Capacity usualCapacity() {
        return badge ? Capacity.MARKET_MAKER : Capacity.CUSTOMER;
    }
}
