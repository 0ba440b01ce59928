package org.breakwater.engine.complex;

/** What complex orders may still do in the input in hand, so that no one input can hold up the market. */
final class StepBudget {
    /** A step is a try at a fill, or a resting order that is passed over. */
    static final int STEPS_OF_AN_INPUT = 10_000;

    private int left = STEPS_OF_AN_INPUT;

    /** False if there is none left. */
    boolean spend() {
        return --left >= 0;
    }

    boolean isSpent() {
        return left <= 0;
    }

    void forgo() {
        left = 0;
    }

    void renew() {
        left = STEPS_OF_AN_INPUT;
    }
}
