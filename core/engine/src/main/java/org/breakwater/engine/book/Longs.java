package org.breakwater.engine.book;

import java.util.Arrays;

/** An array that grows by a page, so that no order waits for it to double. */
final class Longs {
    private static final int SHIFT = 10;
    private static final int PAGE = 1 << SHIFT;

    private long[][] pages = {};
    private int made;

    /** Makes it at least this long. What is new is zero. */
    void reserve(int length) {
        while (made << SHIFT < length) {
            pages = made < pages.length ? pages : Arrays.copyOf(pages, 2 * made + 1);
            pages[made++] = new long[PAGE];
        }
    }

    long get(int index) {
        return pages[index >> SHIFT][index & (PAGE - 1)];
    }

    void set(int index, long value) {
        pages[index >> SHIFT][index & (PAGE - 1)] = value;
    }

    /** Returns the sum. */
    long add(int index, long more) {
        return pages[index >> SHIFT][index & (PAGE - 1)] += more;
    }
}
