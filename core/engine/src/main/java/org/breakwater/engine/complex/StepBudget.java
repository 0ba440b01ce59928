package org.breakwater.engine.complex;

import org.breakwater.engine.work.Budget;

/**
 * Counts the steps of complex orders. Before work was bounded they had a pool for each input, and stopped when it was
 * empty.
 */
final class StepBudget {
    private static final int POOL = 10_000;
    private static final int LOOKS = 16;

    private final Budget budget;
    private int left = POOL;
    private long searched;

    StepBudget(Budget budget) {
        this.budget = budget;
    }

    /** For a try at a fill, or a resting order that is passed over. False if there is none left. */
    boolean spend() {
        budget.look(LOOKS);
        return budget.isBounded() ? left > 0 : --left >= 0;
    }

    /** For a search for leg prices. */
    void spendOn(Sums.Tries tries) {
        budget.look(tries.made);
        searched += tries.made;
    }

    /** All the tries of such searches so far. */
    long searched() {
        return searched;
    }

    boolean isSpent() {
        return left <= 0;
    }

    void forgo() {
        left = 0;
    }

    void renew() {
        left = POOL;
    }
}
