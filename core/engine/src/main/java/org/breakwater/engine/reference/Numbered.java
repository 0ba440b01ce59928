package org.breakwater.engine.reference;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A table by number that takes room only where it has entries, since the numbers of expired series are never used
 * again. One thread changes it, and any thread may read it.
 */
public final class Numbered<T> {
    private static final int SHIFT = 8;
    private static final int PAGE = 1 << SHIFT;
    private static final @Nullable Object[] EMPTY = new Object[PAGE];

    @SuppressWarnings("VolatileArrayElement")
    private volatile @Nullable Object[][] pages = {};

    private int[] counts = {};
    private int size;

    public int size() {
        return size;
    }

    @SuppressWarnings("unchecked")
    public @Nullable T get(int number) {
        @Nullable Object[][] all = pages;
        return number >>> SHIFT < all.length ? (T) all[number >>> SHIFT][number & (PAGE - 1)] : null;
    }

    /** Null removes the entry. */
    public void set(int number, @Nullable T entry) {
        int more = (entry == null ? 0 : 1) - (get(number) == null ? 0 : 1);
        if (entry == null && more == 0) {
            return;
        }
        int page = number >>> SHIFT;
        @Nullable Object[][] all = pages;
        if (page >= all.length) {
            all = Arrays.copyOf(all, 2 * page + 1);
            Arrays.fill(all, counts.length, all.length, EMPTY);
            counts = Arrays.copyOf(counts, all.length);
        }
        if (counts[page] == 0) {
            all[page] = new Object[PAGE];
        }
        all[page][number & (PAGE - 1)] = entry;
        size += more;
        counts[page] += more;
        if (counts[page] == 0) {
            all[page] = EMPTY;
        }
        pages = all;
    }

    /** The lowest number above this one that has an entry, or 0. */
    @SuppressWarnings("ReferenceEquality")
    public int after(int number) {
        @Nullable Object[][] all = pages;
        for (int next = number + 1; next >>> SHIFT < all.length; next++) {
            if (all[next >>> SHIFT] == EMPTY) {
                next |= PAGE - 1;
            } else if (all[next >>> SHIFT][next & (PAGE - 1)] != null) {
                return next;
            }
        }
        return 0;
    }

    /** In order, from 1. */
    public IntStream numbers() {
        return IntStream.iterate(after(0), number -> number > 0, this::after);
    }

    public Stream<T> stream() {
        return numbers().mapToObj(this::get).filter(Objects::nonNull);
    }
}
