package org.breakwater.engine.book;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.records.Top;
import org.breakwater.engine.reference.OptionClass;
import org.breakwater.engine.reference.Series;
import org.jspecify.annotations.Nullable;

/**
 * The books of 64 neighbouring series on one venue, with their best prices and their quotes packed in flat arrays.
 *
 * <p>Nearly every quote is replaced before it trades, and a block quotes a run of series. So a quote is only a few
 * numbers here, next to its neighbours', and the collector has nothing to track. When a rule needs a queue, the book's
 * quotes are unpacked into {@link Quote}s for the rest of that order's turn.
 *
 * <p>Each side of each book is a row. Prices are kept as their {@linkplain Side#rank ranks}, so the best is the
 * highest.
 *
 * <p>Each badge that has quoted here has a slot, which is one array of longs. {@link PackedQuote} is a cursor on it.
 *
 * <pre>
 * index             high 32 bits       low 32 bits
 *                 +------------------+------------------+
 * 2p              | the bid's rank   | its size         |  For each of the 64 places p. A search for the best
 * 2p + 1          | the offer's rank | its size         |  price, and a purge, read only these rows.
 *                 +------------------+------------------+
 * 128             | a bit for each place on its list    |  See {@link Quoter#seriesIn}.
 *                 +------------------+------------------+
 * 129 + 10p       | the market maker's tag              |  For each place, the quote's details.
 *       + 1       | port             | place in list    |
 *                 +------------------+------------------+
 *       + 2, + 6  | order number                        |  For the bid, and then for the offer.
 *       + 3, + 7  | priority                            |
 *       + 4, + 8  | size as entered  | size filled      |
 *       + 5, + 9  | reference price  | range limit      |
 *                 +------------------+------------------+
 * </pre>
 */
final class Strip {
    static final int SERIES = 64;
    private static final int ROWS = 2 * SERIES;

    /** After a slot's rows comes a bit for each series that is on its quoter's list. */
    static final int LISTED = ROWS;

    /** The rank of a quote's side that has no size, which is below every price's. */
    private static final int EMPTY = Integer.MIN_VALUE;

    // The top of a row: the best rank among its levels, the best among its packed quotes, and the size quoted there.
    private static final int LEVELS_RANK = 0;
    private static final int QUOTED_RANK = 1;
    private static final int QUOTED_SIZE = 2;
    private static final int TOP = 3;

    final int number;
    private final @Nullable Book[] books = new Book[SERIES];

    /** By slot. */
    Quoter[] quoters = {};

    /** The slots by badge. Their own order is not in a snapshot, so it must not decide that of any message. */
    int[] slotsByBadge = {};

    /** For each slot: a rank and a size for each row, and then the rest, as {@link PackedQuote} lays it out. */
    long[][] quotes = {};

    /**
     * A bit for each book that {@linkplain Book#needsReview needs review} or has a watcher. A purge then need look at
     * no other.
     */
    long watched;

    /** By row. Most series have only quotes all day, and never need one. */
    private final @Nullable Ladder[] ladders = new Ladder[ROWS];

    private final @Nullable OptionClass[] classes = new OptionClass[SERIES];
    private final long[] tops = new long[ROWS * TOP];
    private int lastFound;

    Strip(int number) {
        this.number = number;
        Arrays.setAll(tops, at -> at % TOP == QUOTED_SIZE ? 0 : Price.NONE);
    }

    static int numberOf(Series series) {
        return series.number() / SERIES;
    }

    static int rowOf(int place, Side side) {
        return 2 * place + side.code() - Side.BUY.code();
    }

    @Nullable
    Book book(int place) {
        return books[place];
    }

    void add(Book book) {
        books[book.place] = book;
        classes[book.place] = book.series.underlying();
    }

    Ladder ladder(Book book, Side side) {
        int row = rowOf(book.place, side);
        Ladder ladder = ladders[row];
        if (ladder == null) {
            ladder = new Ladder(book, side, book.books().levels);
            ladders[row] = ladder;
        }
        return ladder;
    }

    /** What one side of a book displays at its best price. */
    void top(int place, Side side, Top into) {
        int row = rowOf(place, side);
        Ladder ladder = levelsRank(row) == Price.NONE ? null : ladders[row];
        long price =
                side.rank(ladder == null ? quotedRank(row) : Math.max(quotedRank(row), side.rank(ladder.bestShown())));
        into.clear();
        if (price != Price.NONE) {
            into.price = requireNonNull(classes[place]).ticks().displayed(side, price);
            into.size = sizeThrough(row, side.rank(into.price));
            if (ladder != null) {
                ladder.addShown(into);
            }
        }
    }

    /** Negative if it has none. */
    int findSlot(Quoter quoter) {
        if (lastFound < quoters.length && quoters[lastFound].equals(quoter)) {
            return lastFound;
        }
        int slot = quoters.length - 1;
        while (slot >= 0 && !quoters[slot].equals(quoter)) {
            slot--;
        }
        lastFound = Math.max(0, slot);
        return slot;
    }

    int slotOf(Quoter quoter) {
        int slot = findSlot(quoter);
        return slot >= 0 ? slot : addSlot(quoter);
    }

    /** Reads a little of each cache line that a run of a badge's quotes will need. */
    long prefetch(int first, int last, Quoter quoter) {
        int slot = findSlot(quoter);
        long sum = 0;
        for (int place = first; slot >= 0 && place <= last; place++) {
            int row = rowOf(place, Side.BUY);
            sum += quotes[slot][PackedQuote.detailsAt(place)] + tops[row * TOP] + quotes[slot][row];
        }
        for (int place = first; place <= last; place++) {
            Book book = books[place];
            sum += book == null ? 0 : book.series.number() + book.everyAwayQuote.facing(Side.BUY);
        }
        return sum;
    }

    long prefetch(int place, Side side) {
        int row = rowOf(place, side);
        Book book = books[place];
        Ladder ladder = ladders[row];
        return tops[row * TOP]
                + (book == null ? 0 : book.lastPrice + book.everyAwayQuote.facing(side))
                + (ladder == null ? 0 : ladder.prefetch());
    }

    /** Like {@link #levelsRank} and {@link #quotedRank}, it is {@link Price#NONE} if there is nothing. */
    long bestRank(int row) {
        return Math.max(levelsRank(row), quotedRank(row));
    }

    long levelsRank(int row) {
        return tops[row * TOP + LEVELS_RANK];
    }

    long quotedRank(int row) {
        return tops[row * TOP + QUOTED_RANK];
    }

    void levelsRank(int row, long rank) {
        tops[row * TOP + LEVELS_RANK] = rank;
    }

    int rank(int row, int slot) {
        return (int) (quotes[slot][row] >> Integer.SIZE);
    }

    int size(int row, int slot) {
        return (int) quotes[slot][row];
    }

    /** All that is quoted at this rank or a better one. */
    private long sizeThrough(int row, long rank) {
        if (rank >= quotedRank(row)) {
            return rank == quotedRank(row) ? tops[row * TOP + QUOTED_SIZE] : 0;
        }
        long size = 0;
        for (int slot = 0; slot < quoters.length; slot++) {
            size += rank(row, slot) >= rank ? size(row, slot) : 0;
        }
        return size;
    }

    /** The slot has nothing in this row. */
    void put(int row, int slot, int rank, int size) {
        quotes[slot][row] = pair(rank, size);
        addToTop(row, rank, size);
    }

    /** To a smaller size, or to none. */
    void reduce(int row, int slot, int size) {
        int rank = rank(row, slot);
        tops[row * TOP + QUOTED_SIZE] -= ifAtLeast(rank, quotedRank(row), size(row, slot) - size);
        quotes[slot][row] = pair(size == 0 ? EMPTY : rank, size);
        if (tops[row * TOP + QUOTED_SIZE] == 0) {
            findTop(row);
        }
    }

    /** Takes a slot's quotes out of a run of books, and off its quoter's list. Returns a bit for each that had one. */
    long withdraw(int slot, int first, int last) {
        long[] own = quotes[slot];
        long had = 0;
        for (int row = rowOf(first, Side.BUY), end = rowOf(last, Side.SELL); row <= end; row++) {
            if ((int) own[row] > 0) {
                had |= 1L << (row / 2);
                reduce(row, slot, 0);
            }
        }
        own[LISTED] &= ~((-1L << first) & (-1L >>> (SERIES - 1 - last)));
        quoters[slot].resting -= Long.bitCount(had);
        return had;
    }

    private void addToTop(int row, long rank, long size) {
        long best = Math.max(quotedRank(row), EMPTY);
        tops[row * TOP + QUOTED_SIZE] =
                ifAtLeast(best, rank, tops[row * TOP + QUOTED_SIZE]) + ifAtLeast(rank, best, size);
        tops[row * TOP + QUOTED_RANK] = best + ifAtLeast(rank, best, rank - best);
    }

    private void findTop(int row) {
        long best = EMPTY;
        long size = 0;
        for (long[] slot : quotes) {
            long rank = slot[row] >> Integer.SIZE;
            size = ifAtLeast(best, rank, size) + ifAtLeast(rank, best, slot[row] & 0xffff_ffffL);
            best += ifAtLeast(rank, best, rank - best);
        }
        tops[row * TOP + QUOTED_RANK] = size == 0 ? Price.NONE : best;
        tops[row * TOP + QUOTED_SIZE] = size;
    }

    /** The amount if the rank is at least the other, or else 0. By arithmetic, since a test would be a coin toss. */
    private static long ifAtLeast(long rank, long other, long amount) {
        return amount & ~((rank - other) >> 63);
    }

    static long pair(int high, int low) {
        return (long) high << Integer.SIZE | Integer.toUnsignedLong(low);
    }

    private int addSlot(Quoter quoter) {
        int slot = quoters.length;
        quoters = Arrays.copyOf(quoters, slot + 1);
        quoters[slot] = quoter;
        slotsByBadge = IntStream.rangeClosed(0, slot)
                .boxed()
                .sorted(Comparator.comparingInt(each -> quoters[each].badge.number()))
                .mapToInt(each -> each)
                .toArray();
        quotes = Arrays.copyOf(quotes, slot + 1);
        quotes[slot] = new long[PackedQuote.detailsAt(SERIES)];
        Arrays.fill(quotes[slot], 0, ROWS, pair(EMPTY, 0));
        return slot;
    }
}
