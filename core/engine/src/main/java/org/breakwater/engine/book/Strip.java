package org.breakwater.engine.book;

import java.util.Arrays;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.reference.Series;
import org.jspecify.annotations.Nullable;

/**
 * The books of 64 neighbouring series on one venue, with their quotes packed in flat arrays.
 *
 * <p>Nearly every quote is replaced before it trades, and a block quotes a run of series. So a quote is only a few
 * numbers here, next to its neighbours', and the collector has nothing to track. When a rule needs a queue, the book's
 * quotes are unpacked into {@link Quote}s for the rest of that order's turn.
 */
final class Strip {
    static final int SERIES = 64;
    /** The rank of a side that has no size, which is below every price's. */
    static final int EMPTY = Integer.MIN_VALUE;

    final @Nullable Book[] books = new Book[SERIES];
    /** Each badge that has quoted here has a slot. */
    Sheet[] sheets = {};
    /** For each series and side: every slot's price, as a rank, and then every slot's size. */
    int[] ladders = {};
    /** For each slot, the rest of its quotes, as {@link PackedQuote} lays them out. */
    long[][] details = {};

    private int lastFound;

    static int numberOf(Series series) {
        return series.number() / SERIES;
    }

    /** Negative if it has none. */
    int findSlot(Sheet sheet) {
        if (lastFound < sheets.length && sheets[lastFound].equals(sheet)) {
            return lastFound;
        }
        int slot = sheets.length - 1;
        while (slot >= 0 && !sheets[slot].equals(sheet)) {
            slot--;
        }
        lastFound = Math.max(0, slot);
        return slot;
    }

    long prefetch(Book book, Sheet sheet) {
        int slot = findSlot(sheet);
        int ranks = ranksAt(book, Side.BUY);
        return slot < 0
                ? 0
                : details[slot][book.place * PackedQuote.LONGS] + ladders[ranks] + ladders[ranks + 2 * sheets.length];
    }

    int slotOf(Sheet sheet) {
        int slot = findSlot(sheet);
        return slot >= 0 ? slot : addSlot(sheet);
    }

    /** Where the ranks of one side of a book begin. */
    int ranksAt(Book book, Side side) {
        return (4 * book.place + (side == Side.BUY ? 0 : 2)) * sheets.length;
    }

    long bestPrice(Book book, Side side) {
        int best = EMPTY;
        for (int at = ranksAt(book, side), end = at + sheets.length; at < end; at++) {
            best = Math.max(best, ladders[at]);
        }
        return best == EMPTY ? Price.NONE : side.rank(best);
    }

    /** All that is quoted at this price or a better one. By arithmetic, since a test would often be guessed wrongly. */
    long sizeThrough(Book book, Side side, long price) {
        long worse = side.rank(price) - 1;
        long size = 0;
        for (int at = ranksAt(book, side), end = at + sheets.length; at < end; at++) {
            size += ladders[at + sheets.length] & ((worse - ladders[at]) >> 63);
        }
        return size;
    }

    private int addSlot(Sheet sheet) {
        int slot = sheets.length;
        int[] wider = new int[4 * SERIES * (slot + 1)];
        for (int row = 0; row < 4 * SERIES; row++) {
            System.arraycopy(ladders, row * slot, wider, row * (slot + 1), slot);
            wider[row * (slot + 1) + slot] = row % 2 == 0 ? EMPTY : 0;
        }
        ladders = wider;
        sheets = Arrays.copyOf(sheets, slot + 1);
        sheets[slot] = sheet;
        details = Arrays.copyOf(details, slot + 1);
        details[slot] = new long[SERIES * PackedQuote.LONGS];
        return slot;
    }
}
