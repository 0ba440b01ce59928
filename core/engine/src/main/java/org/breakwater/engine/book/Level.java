package org.breakwater.engine.book;

import org.jspecify.annotations.Nullable;

/** The queue at one price. */
public final class Level {
    long price;
    long qty;

    /** The part of that which is reserve. */
    long hidden;

    @Nullable
    Order oldest;

    @Nullable
    Order newest;

    @Nullable
    Level nextSpare;

    public long price() {
        return price;
    }

    public long qty() {
        return qty;
    }

    public long shown() {
        return qty - hidden;
    }

    public @Nullable Order oldest() {
        return oldest;
    }

    void add(Order order) {
        Order ahead = newest;
        Order behind = null;
        while (ahead != null && ahead.priority > order.priority) {
            behind = ahead;
            ahead = ahead.ahead;
        }
        link(ahead, order);
        link(order, behind);
        order.level = this;
    }

    void remove(Order order) {
        link(order.ahead, order.behind);
        order.level = null;
    }

    private void link(@Nullable Order ahead, @Nullable Order behind) {
        if (ahead == null) {
            oldest = behind;
        } else {
            ahead.behind = behind;
        }
        if (behind == null) {
            newest = ahead;
        } else {
            behind.ahead = ahead;
        }
    }
}
