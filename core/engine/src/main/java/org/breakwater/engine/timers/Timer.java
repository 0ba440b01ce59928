package org.breakwater.engine.timers;

/** Something with a deadline. */
public abstract class Timer {
    static final int UNSET = -1;

    int heapIndex = UNSET;
    long setFor;

    public final boolean isRunning() {
        return heapIndex != UNSET;
    }

    /** May move later without the timer being set again, which is how a heartbeat costs one store. */
    protected abstract long deadline();

    /** Decides between timers with one deadline. No two have the same, so history cannot affect the order. */
    protected abstract long tieBreak();

    protected abstract void expire();
}
