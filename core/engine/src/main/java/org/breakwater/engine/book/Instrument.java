package org.breakwater.engine.book;

import org.jspecify.annotations.Nullable;

/** What an order is for: one series on one venue, or a strategy. */
public abstract class Instrument {
    /** The first of its {@link Holdings}. */
    int firstHolding = Holdings.NONE;

    /** How many are live. */
    int orders;

    private boolean busy;
    private @Nullable Line line;

    public final int liveOrders() {
        return orders;
    }

    /** Whether it has work left over, behind which whatever comes must wait (V13). */
    public final boolean isBusy() {
        return busy;
    }

    public final void busy(boolean busy) {
        this.busy = busy;
    }

    public final Line line() {
        if (line == null) {
            line = new Line();
        }
        return line;
    }

    /** Most never need one. */
    public final boolean hasLine() {
        return line != null;
    }

    /** Lets a snapshot that is under way save it first. */
    public abstract void beforeChange();
}
