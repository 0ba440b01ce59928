package org.breakwater.engine.reference;

import java.util.List;
import org.breakwater.engine.messages.Measure;
import org.breakwater.engine.messages.Rulebook;

/**
 * A market-wide limit: so many orders, contracts or purges in a rolling window, over some of one member's identifiers.
 */
public final class Limit extends Listing {
    private final Member member;
    Measure counts = Measure.ORDERS;
    int max;
    long window;
    boolean cancels;
    List<Identifier> identifiers = List.of();
    long venues;

    Limit(int number, String name, Member member) {
        super(number, name);
        this.member = member;
    }

    public Member member() {
        return member;
    }

    public Measure counts() {
        return counts;
    }

    public int max() {
        return max;
    }

    public long window() {
        return window;
    }

    public boolean cancels() {
        return cancels;
    }

    public boolean covers(Identifier identifier) {
        return identifier.member().equals(member) && (identifiers.isEmpty() || identifiers.contains(identifier));
    }

    public boolean covers(Venue venue) {
        return venues == 0 ? venue.rulebook() == Rulebook.ISE : venue.isIn(venues);
    }
}
