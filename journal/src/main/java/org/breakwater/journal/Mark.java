package org.breakwater.journal;

/**
 * Where a record lies in a log, so that a reader need not go through the day to find it.
 *
 * @param segment the first sequence number of its segment
 * @param sequence that of its own first entry
 * @param index Chronicle's index of its document
 */
public record Mark(long segment, long sequence, long index) {
    public static final Mark NONE = new Mark(0, 0, 0);

    /** Has the reader search for its own mark. What it passes over is not even checked to be there. */
    static final Mark SEARCH = new Mark(-1, 0, 0);

    /** This, if it is in that segment and not after that entry. */
    Mark within(long thatSegment, long entry) {
        return equals(SEARCH) || (segment == thatSegment && sequence <= entry) ? this : NONE;
    }
}
