package org.breakwater.engine.book;

import java.util.NavigableSet;
import java.util.TreeSet;
import org.agrona.collections.Long2LongHashMap;

/** What an opening asks of a ladder that has too many prices to walk through. */
final class PriceIndex {
    /** A rank has this many digits, each of four bits, once it has been moved above zero. */
    private static final int DIGITS = 8;

    private static final long ZERO = 1L << 31;

    /** For each leading part of a rank, the size at all the ranks that begin with it. */
    private final Long2LongHashMap sizes = new Long2LongHashMap(0);

    /** The ranks at which an order may be routed. */
    final NavigableSet<Long> routable = new TreeSet<>();

    void add(long rank, long more) {
        for (int dropped = 0; dropped < DIGITS; dropped++) {
            long key = keyOf((rank + ZERO) >> (4 * dropped), dropped);
            long size = sizes.get(key) + more;
            if (size == 0) {
                sizes.remove(key);
            } else {
                sizes.put(key, size);
            }
        }
    }

    /** At this rank and all that are higher. */
    long sizeFrom(long rank) {
        long size = sizes.get(keyOf(rank + ZERO, 0));
        for (int dropped = 0; dropped < DIGITS; dropped++) {
            for (long part = ((rank + ZERO) >> (4 * dropped)) + 1; (part & 0xf) != 0; part++) {
                size += sizes.get(keyOf(part, dropped));
            }
        }
        return size;
    }

    private static long keyOf(long part, int dropped) {
        return part * DIGITS + dropped;
    }
}
