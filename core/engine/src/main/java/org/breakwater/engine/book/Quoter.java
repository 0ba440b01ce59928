package org.breakwater.engine.book;

import java.util.BitSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.agrona.collections.IntArrayList;
import org.agrona.collections.Long2ObjectHashMap;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.reference.ByNumber;
import org.breakwater.engine.reference.Identifier;
import org.breakwater.engine.reference.OptionClass;
import org.breakwater.engine.reference.Venue;

/** One badge as it quotes on one venue: how many of its quotes rest, and in which series they may be. */
public final class Quoter {
    /** Its quotes in one class. */
    static final class InClass {
        final OptionClass underlying;

        /**
         * Those that it has quoted since its last purge, in the order that it first did. The feed tells of a purge in
         * that order.
         */
        IntArrayList series = new IntArrayList();

        /** Those that have been purged do not count. */
        int resting;

        /** The sides that are waiting in their books' lines, by row. */
        final Long2ObjectHashMap<Order> waiting = new Long2ObjectHashMap<>();

        /** The last order number when it was last purged. */
        long purgedThrough;

        InClass(OptionClass underlying) {
            this.underlying = underlying;
        }

        boolean hasAny() {
            return resting > 0 || !waiting.isEmpty();
        }
    }

    public final Identifier badge;
    public final Venue venue;

    /** How many have a side on the book. */
    int resting;

    /** The classes whose purged quotes have yet to leave their books. */
    final BitSet purged = new BitSet();

    private final ByNumber<OptionClass, InClass> classes = new ByNumber<>(InClass::new);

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

    void forEachClass(Consumer<InClass> action) {
        classes.forEach(action);
    }

    /** Forgets the sides that are waiting in a book, since a new quote has come there. */
    public void dropWaiting(Book book) {
        for (Side side : Side.values()) {
            Stream.ofNullable(in(book.series.underlying()).waiting.get(rowOf(book, side)))
                    .forEach(Order::leaveLine);
        }
    }

    void startWaiting(Order side) {
        in(side.book.series.underlying()).waiting.put(rowOf(side.book, side.side), side);
    }

    void stopWaiting(Order side) {
        in(side.book.series.underlying()).waiting.remove(rowOf(side.book, side.side));
    }

    void clear() {
        classes.forEach(own -> own.series.clear());
    }

    private static long rowOf(Book book, Side side) {
        return side.rank(book.series.number());
    }
}
