package org.breakwater.engine.book;

import java.util.Arrays;

/**
 * One badge's quotes in one {@link Strip}, as an array of longs. It has room only for the places that the badge has
 * quoted, four at a time, so a lone quote takes little. {@link PackedQuote} is a cursor on it.
 *
 * <pre>
 *  index          high 32 bits       low 32 bits
 *              +------------------+------------------+
 *  0           | a bit for each place on its list    |   See {@link Quoter#seriesIn}.
 *  1           | a bit for each place that has room  |   The i-th of these has entry i.
 *              +------------------+------------------+
 *  2 + 2i      | the bid's rank   | its size         |   A search for the best price, and a purge,
 *      + 1     | the offer's rank | its size         |   read only these.
 *              +------------------+------------------+
 *  end - 10i   | the market maker's tag              |   The details lie backwards from the array's end.
 *      + 1     | port             | place in list    |
 *              +------------------+------------------+
 *   + 2, + 6   | order number                        |   For the bid, and then for the offer.
 *   + 3, + 7   | priority                            |
 *   + 4, + 8   | size as entered  | size filled      |
 *   + 5, + 9   | reference price  | range limit      |
 *              +------------------+------------------+
 * </pre>
 */
final class Slots {
    static final int LISTED = 0;

    /** The rank of a side that has no size, which is below every price's. */
    static final int EMPTY = Integer.MIN_VALUE;

    static final int PLACES = 1;
    private static final int HEAD = 2;
    private static final int SIDES = 2;
    private static final int DETAILS = 10;
    private static final long NO_SIDE = pair(EMPTY, 0);

    /** Has room for nothing, and so can be shared. */
    static final long[] NONE = new long[HEAD];

    private Slots() {}

    static long pair(int high, int low) {
        return (long) high << Integer.SIZE | Integer.toUnsignedLong(low);
    }

    static boolean hasRoom(long[] slot, int place) {
        return (slot[PLACES] >>> place & 1) != 0;
    }

    /** The rank and the size in a row. */
    static long side(long[] slot, int row) {
        return hasRoom(slot, row >> 1) ? slot[sideAt(slot, row)] : NO_SIDE;
    }

    /** This and the next are for a place that has room. */
    static int sideAt(long[] slot, int row) {
        return HEAD + SIDES * entryOf(slot, row >> 1) + (row & 1);
    }

    static int detailsAt(long[] slot, int place) {
        return slot.length - DETAILS * (entryOf(slot, place) + 1);
    }

    static long prefetch(long[] slot, int place) {
        int at = detailsAt(slot, place);
        return hasRoom(slot, place) ? slot[sideAt(slot, 2 * place)] + slot[at] + slot[at + DETAILS - 1] : 0;
    }

    /** A copy. A run of neighbours is sure to go on, and is given the whole strip. */
    static long[] withRoomFor(long[] slot, int place) {
        boolean isRun = place >= Byte.SIZE && (byte) (slot[LISTED] >>> (place - Byte.SIZE)) == -1;
        return withRoomForAll(slot, isRun ? -1L : 0xfL << (place & -4));
    }

    /** A copy, with room for a bit's place too. */
    static long[] withRoomForAll(long[] slot, long more) {
        long places = slot[PLACES] | more;
        long[] larger = new long[HEAD + (SIDES + DETAILS) * Long.bitCount(places)];
        larger[LISTED] = slot[LISTED];
        larger[PLACES] = places;
        Arrays.fill(larger, HEAD, HEAD + SIDES * Long.bitCount(places), NO_SIDE);
        for (long rest = slot[PLACES]; rest != 0; rest &= rest - 1) {
            int each = Long.numberOfTrailingZeros(rest);
            System.arraycopy(slot, sideAt(slot, 2 * each), larger, sideAt(larger, 2 * each), SIDES);
            System.arraycopy(slot, detailsAt(slot, each), larger, detailsAt(larger, each), DETAILS);
        }
        return larger;
    }

    private static int entryOf(long[] slot, int place) {
        return Long.bitCount(slot[PLACES] & ((1L << place) - 1));
    }
}
