package org.breakwater.engine.book;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.breakwater.engine.fast.FastPaths;
import org.breakwater.engine.messages.Price;
import org.jspecify.annotations.Nullable;

/**
 * One ladder's levels in order. A rung is a price's rank in its high half, and the number of its level in the low.
 *
 * <p>They lie in a sorted array, best last, so that the busy end is the cheap one to change. In a deep one, a level
 * that empties behind the best stays in place. Prices are usually used again soon, and then neither its going nor its
 * coming back moves the array. Beyond a few thousand the worst are kept in a tree, so that no order moves more than
 * that.
 */
sealed class Rungs permits Ladder {
    static final long NONE = Long.MIN_VALUE;

    private static final long[] NO_RUNGS = {};
    private static final int DEEP = 32;

    final Levels levels;
    private long[] near = NO_RUNGS;
    private int size;

    /** All are worse than those in the array, which is empty only if this is. None of their levels is empty. */
    private @Nullable NavigableSet<Long> far;

    /** A deep ladder remembers the rungs that it has found, by the low bits of their cents, and so seldom searches. */
    private long[] recent = NO_RUNGS;

    /** Where {@link #below} last ended, which is where it is nearly always asked to go on. */
    private int last;

    Rungs(Levels levels) {
        this.levels = levels;
    }

    static long rankOf(long rung) {
        return rung == NONE ? Price.NONE : rung >> Integer.SIZE;
    }

    /** Its level is never empty. */
    long bestRung() {
        return size == 0 ? NONE : near[size - 1];
    }

    /** The best with a lower rank, whose level is not empty. */
    long below(long rank) {
        last = last < size && near[last] >> Integer.SIZE == rank ? last : firstAtOrAbove(rank);
        while (last > 0) {
            if (levels.qty((int) near[--last]) > 0) {
                return near[last];
            }
        }
        return far == null ? NONE : requireNonNullElse(far.lower(rank << Integer.SIZE), NONE);
    }

    /** The level for this rank, which is made if there is none. */
    int levelFor(long rank) {
        long rung = recent.length == 0 ? NONE : recent[slotOf(rank)];
        return (int) (rung >> Integer.SIZE == rank ? rung : findOrMake(rank));
    }

    /** An order has left this level. True if that has changed the best. */
    boolean onLeft(int level) {
        // Whether it has emptied is a coin toss, so that is asked last.
        if ((recent.length > 0 && far == null && level != (int) near[size - 1]) || levels.qty(level) > 0) {
            return false;
        }
        long rung = levels.rank(level) << Integer.SIZE | level;
        if (far != null && far.remove(rung)) {
            levels.giveBack(level);
            far = far.isEmpty() ? null : far;
            return false;
        }
        drop(firstAtOrAbove(rankOf(rung)));
        return true;
    }

    /** Those in the array, of which some may be empty. */
    int rungs() {
        return size;
    }

    boolean hasFar() {
        return far != null;
    }

    int prefetch() {
        return near.length;
    }

    private void drop(int index) {
        giveBack(near[index]);
        System.arraycopy(near, index + 1, near, index, --size - index);
        while (size > 0 && levels.qty((int) near[size - 1]) == 0) {
            giveBack(near[--size]);
        }
        if (size == 0 && far != null) {
            size = Math.min(far.size(), near.length / 2);
            for (int i = size - 1; i >= 0; i--) {
                near[i] = requireNonNull(far.pollLast());
            }
            far = far.isEmpty() ? null : far;
        }
    }

    private void giveBack(long rung) {
        levels.giveBack((int) rung);
        forget(rung);
    }

    private void forget(long rung) {
        if (recent.length > 0) {
            recent[slotOf(rankOf(rung))] = NONE;
        }
    }

    private long findOrMake(long rank) {
        if (size == near.length) {
            makeRoom();
        }
        if (far != null && rank <= rankOf(far.last())) {
            long found = requireNonNull(far.ceiling(rank << Integer.SIZE));
            long rung = rankOf(found) == rank ? found : newRung(rank);
            far.add(rung);
            return rung;
        }
        int index = firstAtOrAbove(rank);
        if (index == size || rankOf(near[index]) != rank) {
            System.arraycopy(near, index, near, index + 1, size++ - index);
            near[index] = newRung(rank);
        }
        if (recent.length > 0) {
            recent[slotOf(rank)] = near[index];
        }
        return near[index];
    }

    private long newRung(long rank) {
        return rank << Integer.SIZE | levels.take(rank);
    }

    /**
     * A binary search by arithmetic alone: which way it goes is a coin toss that the processor would often get wrong.
     */
    private int firstAtOrAbove(long rank) {
        long[] sorted = near;
        int first = 0;
        for (int span = size; span > 0; span >>= 1) {
            int half = span >> 1;
            int below = (int) (((sorted[first + half] >> Integer.SIZE) - rank) >> 63);
            first += (span - half) & below;
        }
        return first;
    }

    /** Grows the array, unless its levels are mostly empty or it is as long as it may be. */
    private void makeRoom() {
        int used = 0;
        for (int i = 0; i < size; i++) {
            used += levels.qty((int) near[i]) > 0 ? 1 : 0;
        }
        if (4 * used >= size && size < (FastPaths.areOn() ? 4_096 : 2)) {
            near = Arrays.copyOf(near, Math.max(2, 2 * size));
            recent = near.length < DEEP ? NO_RUNGS : new long[2 * near.length];
            Arrays.fill(recent, NONE);
            return;
        }
        int kept = 0;
        for (int i = 0, tooMany = used - size / 2; i < size; i++) {
            if (levels.qty((int) near[i]) == 0) {
                giveBack(near[i]);
            } else if (tooMany-- > 0) {
                far = far != null ? far : new TreeSet<>();
                far.add(near[i]);
                forget(near[i]);
            } else {
                near[kept++] = near[i];
            }
        }
        size = kept;
    }

    private int slotOf(long rank) {
        return ((int) rank / (int) Price.CENT) & (recent.length - 1);
    }
}
