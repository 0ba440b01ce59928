package org.breakwater.engine.book;

import org.agrona.collections.IntArrayList;
import org.breakwater.engine.reference.ByNumber;
import org.breakwater.engine.reference.Identifier;
import org.breakwater.engine.reference.OptionClass;
import org.breakwater.engine.reference.Venue;

/** One badge as it quotes on one venue: how many of its quotes rest, and in which series they may be. */
public final class Quoter {
    public final Identifier badge;
    public final Venue venue;
    /** How many have a side on the book. */
    int resting;

    private final ByNumber<OptionClass, IntArrayList> series = new ByNumber<>(underlying -> new IntArrayList());

    Quoter(Identifier badge, Venue venue) {
        this.badge = badge;
        this.venue = venue;
    }

    public int resting() {
        return resting;
    }

    /**
     * The series that it has quoted since its last purge, in the order that it first did. The feed tells of a purge in
     * that order.
     */
    public IntArrayList seriesIn(OptionClass underlying) {
        return series.of(underlying);
    }

    public boolean hasQuoted(OptionClass underlying) {
        IntArrayList quoted = series.find(underlying.number());
        return quoted != null && !quoted.isEmpty();
    }

    void clear() {
        series.forEach(IntArrayList::clear);
    }
}
