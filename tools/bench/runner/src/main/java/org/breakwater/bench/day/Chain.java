package org.breakwater.bench.day;

import java.time.LocalDate;
import java.util.Arrays;
import org.breakwater.engine.messages.Osi;
import org.breakwater.engine.messages.Price;

/** The listed series, and what each run of them is worth. They all begin at 2.00, and wander by a cent at a time. */
final class Chain {
    static final int SERIES_IN_A_CLASS = 2_000;
    static final int SERIES_IN_A_BLOCK = 200;
    static final int FAIR_CENTS = 200;

    private static final int FURTHEST_CENTS = 5;

    final int series;
    private final int[] fairCents;

    Chain(int series) {
        this.series = series;
        fairCents = new int[series / SERIES_IN_A_BLOCK];
        Arrays.fill(fairCents, FAIR_CENTS);
    }

    /** Counting from 0. Its instrument id is one more. */
    static Osi option(int index) {
        int underlying = index / SERIES_IN_A_CLASS;
        int inClass = index % SERIES_IN_A_CLASS;
        return new Osi(
                "U" + underlying,
                LocalDate.of(2090, 1 + inClass / 200, 18),
                inClass % 2 == 0,
                (50 + inClass % 200 / 2) * Price.DOLLAR);
    }

    int blocks() {
        return fairCents.length;
    }

    int fairCents(int block) {
        return fairCents[block];
    }

    /** The first maker to see a move then crosses the others' stale quotes. */
    void move(int block, int cents) {
        fairCents[block] =
                Math.max(FAIR_CENTS - FURTHEST_CENTS, Math.min(FAIR_CENTS + FURTHEST_CENTS, fairCents[block] + cents));
    }
}
