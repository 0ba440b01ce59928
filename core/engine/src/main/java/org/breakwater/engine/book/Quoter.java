package org.breakwater.engine.book;

import org.agrona.collections.IntArrayList;
import org.breakwater.engine.reference.ByNumber;
import org.breakwater.engine.reference.Identifier;
import org.breakwater.engine.reference.OptionClass;
import org.breakwater.engine.reference.Venue;

/** One badge as it quotes on one venue: how many of its quotes rest, and in which series they may be. */
public final class Quoter {
    /** Its quotes in one class. */
    static final class InClass {
        /**
         * Those that it has quoted since its last purge, in the order that it first did. The feed tells of a purge in
         * that order.
         */
        IntArrayList series = new IntArrayList();

        int resting;
    }

    public final Identifier badge;
    public final Venue venue;

    /** How many have a side on the book. */
    int resting;

    private final ByNumber<OptionClass, InClass> classes = new ByNumber<>(underlying -> new InClass());

    Quoter(Identifier badge, Venue venue) {
        this.badge = badge;
        this.venue = venue;
    }

    public int resting() {
        return resting;
    }

    InClass in(OptionClass underlying) {
        return classes.of(underlying);
    }

    IntArrayList seriesIn(OptionClass underlying) {
        return in(underlying).series;
    }

    boolean restsIn(OptionClass underlying) {
        InClass own = classes.find(underlying.number());
        return own != null && own.resting > 0;
    }

    void count(OptionClass underlying, int more) {
        resting += more;
        in(underlying).resting += more;
    }

    void clear() {
        classes.forEach(own -> own.series.clear());
    }
}
