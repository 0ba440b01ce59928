package org.breakwater.engine.book;

import java.util.Arrays;
import java.util.function.Consumer;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.records.Top;

/**
 * One side of a book: its levels in a sorted array, best last, so that the busy end is the cheap one to change.
 *
 * <p>In a deep ladder, a level that empties behind the best stays in place. Prices are usually used again soon, and
 * then neither its going nor its coming back moves the array.
 *
 * <p>Quotes are in no level while they are {@linkplain Strip packed}. Asking for a level unpacks them.
 */
public final class Ladder {
    private static final long[] NO_RUNGS = {};
    private static final long NO_RUNG = Long.MIN_VALUE;
    private static final int DEEP = 32;

    private final Book book;
    private final Side side;
    private final Levels levels;

    /** A rung is a price's rank in its high half, and the number of its level in the low. */
    private long[] rungs = NO_RUNGS;

    /** A deep ladder remembers the rungs that it has found, by the low bits of their cents, and so seldom searches. */
    private long[] recent = NO_RUNGS;

    private int size;

    Ladder(Book book, Side side, Levels levels) {
        this.book = book;
        this.levels = levels;
        this.side = side;
    }

    /** The best price, or {@link Price#NONE}. */
    public long bestPrice() {
        return book.bestPrice(side);
    }

    /** How many levels there are, empty ones included. */
    public int depth() {
        book.unpackQuotes();
        return size;
    }

    /** Counting from the best, which is never empty. */
    public Level level(int depth) {
        book.unpackQuotes();
        return levels.at(levelAt(size - 1 - depth), priceAt(size - 1 - depth));
    }

    /** Puts size from the order's hand on the book, in the place that its priority gives it. */
    public void add(Order order, long price, int qty) {
        beforeChange(order);
        link(order, price, qty);
        order.incoming -= qty;
        book.touch();
    }

    /** Takes all that an order has here back in hand. */
    public void lift(Order order) {
        beforeChange(order);
        order.incoming += order.resting;
        unlink(order);
        book.touch();
    }

    /** Does what {@link #lift} and {@link #add} would, for an order with a new price and total. */
    public void move(Order order, long price, int qty, long priority) {
        beforeChange(order);
        unlink(order);
        order.price = price;
        order.qty = qty;
        order.priority = priority;
        link(order, price, qty - order.filled);
        book.touch();
    }

    /** Leaves this much of a resting order on show, and hides the rest. */
    public void show(Order order, int qty) {
        beforeChange(order);
        levels.resize(order, order.resting, Math.max(0, order.resting - qty));
    }

    /** Takes size from a resting order, its displayed size first. It keeps its place while it has any left. */
    public void reduce(Order order, int qty) {
        beforeChange(order);
        int left = order.resting - qty;
        if (left == 0) {
            unlink(order);
        } else {
            levels.resize(order, left, Math.min(order.hidden, left));
        }
        book.touch();
    }

    int prefetch() {
        return rungs.length;
    }

    /** The best price at which a level shows anything, or {@link Price#NONE}. */
    long bestShown() {
        int index = size - 1;
        while (index >= 0 && (levels.shown(levelAt(index)) == 0 || priceAt(index) == Order.atMarket(side))) {
            index--;
        }
        return index < 0 ? Price.NONE : priceAt(index);
    }

    /** Adds all that the levels show at the top's price or a better one. */
    void addShown(Top top) {
        for (int i = size - 1; i >= 0 && rankOf(rungs[i]) >= side.rank(top.price); i--) {
            if (priceAt(i) != Order.atMarket(side)) {
                levels.addShown(levelAt(i), top);
            }
        }
    }

    /** Best price first, and then oldest first. It leaves packed quotes out. */
    void forEachInLevels(Consumer<Order> action) {
        for (int i = size - 1; i >= 0; i--) {
            for (Order order = levels.oldest(levelAt(i)); order != null; order = levels.behind(order)) {
                action.accept(order);
            }
        }
    }

    /** This and {@link #unlink} are no change to the book when they only unpack or pack a quote. */
    void link(Order order, long price, int qty) {
        levels.join(levelFor(side.rank(price)), order, qty);
    }

    void unlink(Order order) {
        if (order.resting == 0) {
            throw new IllegalStateException("the order is not resting");
        }
        levels.leave(order);
        // Whether it has emptied is a coin toss, so that is asked last.
        if ((recent.length == 0 || order.level == levelAt(size - 1)) && levels.qty(order.level) == 0) {
            drop(order.level);
        }
    }

    private void beforeChange(Order order) {
        book.beforeChange();
        Display display = book.status.display;
        if (display != null) {
            display.beforeChange(order);
        }
    }

    private void drop(int level) {
        int index = size - 1;
        while (levelAt(index) != level) {
            index--;
        }
        giveBack(rungs[index]);
        System.arraycopy(rungs, index + 1, rungs, index, --size - index);
        while (size > 0 && levels.qty(levelAt(size - 1)) == 0) {
            giveBack(rungs[--size]);
        }
        tellBest();
    }

    private void tellBest() {
        book.strip.levelsRank(book.rowOf(side), size == 0 ? Price.NONE : rankOf(rungs[size - 1]));
    }

    private void giveBack(long rung) {
        levels.giveBack((int) rung);
        if (recent.length > 0) {
            recent[slotOf(rankOf(rung))] = NO_RUNG;
        }
    }

    private int levelFor(long rank) {
        long rung = recent.length == 0 ? NO_RUNG : recent[slotOf(rank)];
        return (int) (rankOf(rung) == rank ? rung : findOrMake(rank));
    }

    private long findOrMake(long rank) {
        if (size == rungs.length) {
            makeRoom();
        }
        int index = firstAtOrAbove(rank);
        if (index == size || rankOf(rungs[index]) != rank) {
            System.arraycopy(rungs, index, rungs, index + 1, size - index);
            rungs[index] = rank << Integer.SIZE | levels.take();
            size++;
            tellBest();
        }
        if (recent.length > 0) {
            recent[slotOf(rank)] = rungs[index];
        }
        return rungs[index];
    }

    /**
     * A binary search by arithmetic alone: which way it goes is a coin toss that the processor would often get wrong.
     */
    private int firstAtOrAbove(long rank) {
        long[] sorted = rungs;
        int first = 0;
        for (int span = size; span > 0; span >>= 1) {
            int half = span >> 1;
            int below = (int) ((rankOf(sorted[first + half]) - rank) >> 63);
            first += (span - half) & below;
        }
        return first;
    }

    /** Drops the empty levels if they are most of the ladder, and otherwise grows it. */
    private void makeRoom() {
        int used = 0;
        for (int i = 0; i < size; i++) {
            used += levels.qty(levelAt(i)) > 0 ? 1 : 0;
        }
        if (4 * used >= size) {
            rungs = Arrays.copyOf(rungs, Math.max(2, 2 * size));
            recent = rungs.length < DEEP ? NO_RUNGS : new long[2 * rungs.length];
            Arrays.fill(recent, NO_RUNG);
            return;
        }
        int kept = 0;
        for (int i = 0; i < size; i++) {
            if (levels.qty(levelAt(i)) == 0) {
                giveBack(rungs[i]);
            } else {
                rungs[kept++] = rungs[i];
            }
        }
        size = kept;
    }

    private int slotOf(long rank) {
        return ((int) rank / (int) Price.CENT) & (recent.length - 1);
    }

    private int levelAt(int index) {
        return (int) rungs[index];
    }

    private long priceAt(int index) {
        return side.rank(rankOf(rungs[index]));
    }

    private static long rankOf(long rung) {
        return rung >> Integer.SIZE;
    }
}
