package org.breakwater.engine.book;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.agrona.collections.IntArrayList;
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
 * <p>Each badge that has quoted here has one of the {@link Slots}.
 */
final class Strip {
    static final int SERIES = 64;
    private static final int ROWS = 2 * SERIES;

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
    private final SlotSlices slices;
    private int[] slicesBySlot = {};
    private int[] badges = {};
    private int lastFound;

    @SuppressWarnings("UnusedVariable") // It keeps the compiler from leaving the reads out.
    private long prefetched;

    /** A bit for each place that has a book. */
    private long made;

    Strip(int number, SlotSlices slices) {
        this.slices = slices;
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
        made |= 1L << book.place;
        classes[book.place] = book.series.underlying();
    }

    /** It must be empty. True if it was the last. */
    boolean remove(Book book) {
        for (int slot = 0; slot < quotes.length; slot++) {
            beforeChange(slot);
            quotes[slot][Slots.LISTED] &= ~(1L << book.place);
        }
        books[book.place] = null;
        ladders[book.rowOf(Side.BUY)] = null;
        ladders[book.rowOf(Side.SELL)] = null;
        made &= ~(1L << book.place);
        watched &= made;
        if (made == 0) {
            IntStream.of(slicesBySlot).forEach(slices::remove);
        }
        return made == 0;
    }

    /** A bit for each place where a slot has this side. */
    long placesOf(int slot, Side side) {
        long places = 0;
        for (long rest = quotes[slot][Slots.PLACES]; rest != 0; rest &= rest - 1) {
            places |= size(rowOf(Long.numberOfTrailingZeros(rest), side), slot) > 0 ? Long.lowestOneBit(rest) : 0;
        }
        return places;
    }

    /** Takes every slot's quotes off its quoter's list, and gives back the room of those that have none. */
    void leaveLists() {
        for (int slot = 0; slot < quotes.length; slot++) {
            boolean isEmpty = placesOf(slot, Side.BUY) == 0 && placesOf(slot, Side.SELL) == 0;
            quotes[slot] = isEmpty ? Slots.NONE : quotes[slot];
            quotes[slot][Slots.LISTED] = 0;
        }
    }

    OptionClass classOf(int place) {
        return requireNonNull(classes[place]);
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
            into.price = classOf(place).ticks().displayed(side, price);
            into.size = sizeThrough(row, side.rank(into.price));
            if (ladder != null) {
                ladder.addShown(into);
            }
        }
    }

    /** The slots that are best in a row, by badge. Their details are then read together, and so waited for once. */
    void findBest(int row, IntArrayList slots) {
        slots.clear();
        long best = quotedRank(row);
        for (int slot : slotsByBadge) {
            if (rank(row, slot) == best) {
                slots.addInt(slot);
            }
        }
        for (int i = 0; i < slots.size(); i++) {
            long[] own = quotes[slots.getInt(i)];
            prefetched += Slots.prefetch(own, row >> 1);
        }
    }

    /** Negative if the badge with this number has none. */
    int findSlot(int badge) {
        if (lastFound < badges.length && badges[lastFound] == badge) {
            return lastFound;
        }
        int slot = badges.length - 1;
        while (slot >= 0 && badges[slot] != badge) {
            slot--;
        }
        lastFound = Math.max(0, slot);
        return slot;
    }

    /** For a caller that may change it. */
    int slotOf(Quoter quoter) {
        int slot = findSlot(quoter.badge.number());
        if (slot < 0) {
            return addSlot(quoter);
        }
        beforeChange(slot);
        return slot;
    }

    /** Lets a snapshot that is under way save it first. */
    void beforeChange(int slot) {
        slices.beforeChange(slicesBySlot[slot]);
    }

    /** This and the next two are steps of the {@link Prefetcher}'s. */
    long prefetchTops(int first, int count) {
        long read = (long) badges.length + quotes.length + (classes[first] == null ? 0 : 1);
        for (int place = first; place < first + count; place++) {
            read += tops[rowOf(place, Side.BUY) * TOP] + tops[rowOf(place, Side.SELL) * TOP + QUOTED_SIZE];
        }
        return read;
    }

    long prefetchBooks(int first, int count) {
        long read = 0;
        for (int place = first; place < first + count; place++) {
            Book book = books[place];
            read += book == null || book.needsReview()
                    ? 0
                    : book.series.number() + book.everyAwayQuote.facing(Side.BUY);
        }
        return read;
    }

    long prefetchLadders(int place) {
        Ladder bids = ladders[rowOf(place, Side.BUY)];
        Ladder offers = ladders[rowOf(place, Side.SELL)];
        return (bids == null ? 0L : bids.prefetch()) + (offers == null ? 0 : offers.prefetch());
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
        return (int) (Slots.side(quotes[slot], row) >> Integer.SIZE);
    }

    int size(int row, int slot) {
        return (int) Slots.side(quotes[slot], row);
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
        quotes[slot][Slots.sideAt(quotes[slot], row)] = Slots.pair(rank, size);
        addToTop(row, rank, size);
    }

    /** To a smaller size, or to none. */
    void reduce(int row, int slot, int size) {
        long[] own = quotes[slot];
        int at = Slots.sideAt(own, row);
        int rank = (int) (own[at] >> Integer.SIZE);
        tops[row * TOP + QUOTED_SIZE] -= ifAtLeast(rank, quotedRank(row), (int) own[at] - size);
        own[at] = Slots.pair(size == 0 ? Slots.EMPTY : rank, size);
        if (tops[row * TOP + QUOTED_SIZE] == 0) {
            findTop(row);
        }
    }

    /** Takes a slot's quotes out of a run of books, and off its quoter's list. Returns a bit for each that had one. */
    long withdraw(int slot, int first, int last) {
        long[] own = quotes[slot];
        long had = 0;
        for (int row = rowOf(first, Side.BUY), end = rowOf(last, Side.SELL); row <= end; row++) {
            if (size(row, slot) > 0) {
                had |= 1L << (row / 2);
                reduce(row, slot, 0);
            }
        }
        own[Slots.LISTED] &= ~((-1L << first) & (-1L >>> (SERIES - 1 - last)));
        quotes[slot] = own[Slots.LISTED] == 0 ? Slots.NONE : own;
        return had;
    }

    /** Takes one quote out, and leaves it on its quoter's list. */
    void clear(int slot, int place) {
        for (Side side : Side.values()) {
            if (size(rowOf(place, side), slot) > 0) {
                reduce(rowOf(place, side), slot, 0);
            }
        }
    }

    private void addToTop(int row, long rank, long size) {
        long best = Math.max(quotedRank(row), Slots.EMPTY);
        tops[row * TOP + QUOTED_SIZE] =
                ifAtLeast(best, rank, tops[row * TOP + QUOTED_SIZE]) + ifAtLeast(rank, best, size);
        tops[row * TOP + QUOTED_RANK] = best + ifAtLeast(rank, best, rank - best);
    }

    private void findTop(int row) {
        long best = Slots.EMPTY;
        long size = 0;
        for (long[] slot : quotes) {
            long side = Slots.side(slot, row);
            long rank = side >> Integer.SIZE;
            size = ifAtLeast(best, rank, size) + ifAtLeast(rank, best, side & 0xffff_ffffL);
            best += ifAtLeast(rank, best, rank - best);
        }
        tops[row * TOP + QUOTED_RANK] = size == 0 ? Price.NONE : best;
        tops[row * TOP + QUOTED_SIZE] = size;
    }

    /** The amount if the rank is at least the other, or else 0. By arithmetic, since a test would be a coin toss. */
    private static long ifAtLeast(long rank, long other, long amount) {
        return amount & ~((rank - other) >> 63);
    }

    private int addSlot(Quoter quoter) {
        int slot = quoters.length;
        quoters = Arrays.copyOf(quoters, slot + 1);
        quoters[slot] = quoter;
        badges = Arrays.copyOf(badges, slot + 1);
        badges[slot] = quoter.badge.number();
        slotsByBadge = IntStream.rangeClosed(0, slot)
                .boxed()
                .sorted(Comparator.comparingInt(each -> badges[each]))
                .mapToInt(each -> each)
                .toArray();
        quotes = Arrays.copyOf(quotes, slot + 1);
        quotes[slot] = Slots.NONE;
        slicesBySlot = Arrays.copyOf(slicesBySlot, slot + 1);
        slicesBySlot[slot] = slices.add(this, slot);
        return slot;
    }
}
