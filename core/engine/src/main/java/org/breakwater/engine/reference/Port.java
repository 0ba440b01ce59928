package org.breakwater.engine.reference;

import java.util.List;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.Election;
import org.breakwater.engine.messages.Protocol;
import org.jspecify.annotations.Nullable;

/** A member's way in to one venue. */
public final class Port extends Listing {
    private final Member member;
    private final Protocol protocol;
    private final Venue venue;
    /** The ports' threads read this while the engine's may replace it. */
    @SuppressWarnings("VolatileArrayElement")
    volatile Identifier[] identifiers = {};

    List<OptionClass> underlyings = List.of();
    Election cancelOnDisconnect = Election.UNSET;

    Port(int number, String name, Member member, Protocol protocol, Venue venue) {
        super(number, name);
        this.member = member;
        this.protocol = protocol;
        this.venue = venue;
    }

    public Member member() {
        return member;
    }

    public Protocol protocol() {
        return protocol;
    }

    public Venue venue() {
        return venue;
    }

    public List<Identifier> identifiers() {
        return List.of(identifiers);
    }

    public Election cancelOnDisconnect() {
        return cancelOnDisconnect;
    }

    /** The identifier that a request names, or the default if it names none; null if this port may not act for it. */
    public @Nullable Identifier actingFor(int number) {
        for (Identifier identifier : identifiers) {
            if (number == Directory.NONE || number == identifier.number()) {
                return identifier.isSetUpOn(venue) && protocol != Protocol.DROP ? identifier : null;
            }
        }
        return null;
    }

    /**
     * The identifier in this place of its list, or null past the end. It makes no list, as {@link #identifiers} does.
     */
    public @Nullable Identifier identifier(int index) {
        Identifier[] all = identifiers;
        return index < all.length ? all[index] : null;
    }

    public boolean actsFor(Identifier identifier) {
        return actingFor(identifier.number()) != null;
    }

    /** Whether it is a drop copy of this identifier. One that names none copies all that its member may see. */
    public boolean copies(Identifier identifier) {
        Identifier[] named = identifiers;
        boolean isNamed = named.length == 0;
        for (Identifier each : named) {
            isNamed |= each.equals(identifier);
        }
        return isNamed && protocol == Protocol.DROP && member.maySee(identifier.member()) && isListed();
    }

    public boolean covers(OptionClass underlying) {
        return underlyings.isEmpty() || underlyings.contains(underlying);
    }

    @Override
    public boolean isListed() {
        return super.isListed() && venue.isListed() && member.isListed();
    }
}
