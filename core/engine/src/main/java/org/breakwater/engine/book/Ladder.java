package org.breakwater.engine.book;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.function.Consumer;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.jspecify.annotations.Nullable;

/**
 * One side of a book: its levels in a sorted array, best last, so that the busy end is the cheap one to change.
 *
 * <p>In a deep ladder, a level that empties behind the best stays in place. Prices are usually used again soon, and
 * then neither its going nor its coming back moves the array.
 *
 * <p>Quotes are in no level while they are {@linkplain Strip packed}. Asking for a level unpacks them.
 */
public final class Ladder {
    private static final long[] NO_RANKS = {};
    private static final Level[] NO_LEVELS = {};

    private static final int DEEP = 32;

    private final Book book;
    private final Side side;
    private final SpareLevels spares;
    private long[] ranks = NO_RANKS;
    private Level[] levels = NO_LEVELS;
    /** A deep ladder remembers where it last found each price, by the low bits of its cents, and so seldom searches. */
    private @Nullable Level[] recent = NO_LEVELS;

    private int size;
    private long best = Price.NONE;

    /** The best price of the packed quotes. */
    long quoted = Price.NONE;

    Ladder(Book book, Side side, SpareLevels spares) {
        this.book = book;
        this.spares = spares;
        this.side = side;
    }

    /** The best price, or {@link Price#NONE}. */
    public long bestPrice() {
        return side.opposite().better(best, quoted);
    }

    /** How many levels there are, empty ones included. */
    public int depth() {
        book.unpackQuotes();
        return size;
    }

    /** Counting from the best, which is never empty. */
    public Level level(int depth) {
        book.unpackQuotes();
        return levels[size - 1 - depth];
    }

    /** Puts size from the order's hand on the book, in the place that its priority gives it. */
    public void add(Order order, long price, int qty) {
        link(order, price, qty);
        order.incoming -= qty;
        book.touch();
    }

    /** Takes all that an order has here back in hand. */
    public void lift(Order order) {
        order.incoming += order.resting;
        reduce(order, order.resting);
    }

    /** Leaves this much of a resting order on show, and hides the rest. */
    public void show(Order order, int qty) {
        levelOf(order).resize(order, order.resting, Math.max(0, order.resting - qty));
    }

    /** Takes size from a resting order, its displayed size first. It keeps its place while it has any left. */
    public void reduce(Order order, int qty) {
        shrink(order, order.resting - qty);
        book.touch();
    }

    /** The best displayed price, with all the size that is shown at it. */
    void top(Top top) {
        int first = size - 1;
        while (first >= 0 && (levels[first].shown() == 0 || levels[first].price == Order.atMarket(side))) {
            first--;
        }
        long price = first < 0 ? quoted : side.opposite().better(levels[first].price, quoted);
        top.clear();
        if (price != Price.NONE) {
            top.price = book.displayed(side, price);
            top.size = quoted == Price.NONE ? 0 : book.strip.sizeThrough(book, side, top.price);
            for (int i = first; i >= 0 && ranks[i] >= side.rank(top.price); i--) {
                top.size += levels[i].shown();
                top.customerSize += levels[i].customers;
                top.professionalSize += levels[i].professionals;
            }
        }
    }

    boolean hasLevels() {
        return size > 0;
    }

    /** Best price first, and then oldest first. It leaves packed quotes out. */
    void forEachInLevels(Consumer<Order> action) {
        for (int i = size - 1; i >= 0; i--) {
            for (Order order = levels[i].oldest(); order != null; order = order.behind()) {
                action.accept(order);
            }
        }
    }

    /** This and {@link #shrink} are no change to the book when they only unpack or pack a quote. */
    void link(Order order, long price, int qty) {
        Level level = levelAt(price);
        level.add(order);
        level.resize(order, qty, 0);
    }

    void shrink(Order order, int resting) {
        Level level = levelOf(order);
        level.resize(order, resting, Math.min(order.hidden, resting));
        if (resting == 0) {
            level.remove(order);
            if (level.qty == 0 && level.price == best) {
                dropEmptyTop();
            } else if (recent.length == 0 && level.qty == 0) {
                drop(firstAtOrAbove(side.rank(level.price)));
            }
        }
    }

    private static Level levelOf(Order order) {
        return requireNonNull(order.level, "the order is not resting");
    }

    private void dropEmptyTop() {
        while (size > 0 && levels[size - 1].qty == 0) {
            spares.giveBack(levels[--size]);
        }
        best = size == 0 ? Price.NONE : levels[size - 1].price;
    }

    private void drop(int index) {
        spares.giveBack(levels[index]);
        size--;
        System.arraycopy(ranks, index + 1, ranks, index, size - index);
        System.arraycopy(levels, index + 1, levels, index, size - index);
    }

    @SuppressWarnings("ReferenceEquality")
    private Level levelAt(long price) {
        if (recent.length == 0) {
            return findOrMake(price);
        }
        int slot = (int) (price / Price.CENT) & (recent.length - 1);
        Level level = recent[slot];
        // A level that was given back may be another ladder's by now.
        if (level == null || level.price != price || level.ladder != this) {
            level = findOrMake(price);
            recent[slot] = level;
        }
        return level;
    }

    private Level findOrMake(long price) {
        long rank = side.rank(price);
        int index = firstAtOrAbove(rank);
        if (index < size && ranks[index] == rank) {
            return levels[index];
        }
        if (size == ranks.length) {
            makeRoom();
            index = firstAtOrAbove(rank);
        }
        Level level = spares.take(this, price);
        System.arraycopy(ranks, index, ranks, index + 1, size - index);
        System.arraycopy(levels, index, levels, index + 1, size - index);
        ranks[index] = rank;
        levels[index] = level;
        best = levels[size++].price;
        return level;
    }

    /**
     * A binary search by arithmetic alone: which way it goes is a coin toss that the processor would often get wrong.
     */
    private int firstAtOrAbove(long rank) {
        long[] sorted = ranks;
        int first = 0;
        for (int span = size; span > 0; span >>= 1) {
            int half = span >> 1;
            int below = (int) ((sorted[first + half] - rank) >> 63);
            first += (span - half) & below;
        }
        return first;
    }

    /** Drops the empty levels if they are most of the ladder, and otherwise grows it. */
    private void makeRoom() {
        int used = 0;
        for (int i = 0; i < size; i++) {
            used += levels[i].qty > 0 ? 1 : 0;
        }
        if (4 * used >= size) {
            ranks = Arrays.copyOf(ranks, Math.max(2, 2 * size));
            levels = Arrays.copyOf(levels, ranks.length);
            recent = ranks.length < DEEP ? NO_LEVELS : new Level[2 * ranks.length];
            return;
        }
        int kept = 0;
        for (int i = 0; i < size; i++) {
            if (levels[i].qty == 0) {
                spares.giveBack(levels[i]);
            } else {
                ranks[kept] = ranks[i];
                levels[kept++] = levels[i];
            }
        }
        size = kept;
    }
}
