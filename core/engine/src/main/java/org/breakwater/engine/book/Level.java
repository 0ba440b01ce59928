package org.breakwater.engine.book;

import org.jspecify.annotations.Nullable;

/** The queue at one price. */
public final class Level extends Link {
    long price;
    long qty;

    /** The part of that which is reserve. */
    long hidden;

    @Nullable
    Ladder ladder;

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
        return behind instanceof Order order ? order : null;
    }

    void add(Order order) {
        Link before = ahead;
        while (before.priority > order.priority) {
            before = before.ahead;
        }
        order.ahead = before;
        order.behind = before.behind;
        before.behind.ahead = order;
        before.behind = order;
        order.level = this;
    }

    void remove(Order order) {
        order.ahead.behind = order.behind;
        order.behind.ahead = order.ahead;
        order.level = null;
    }
}
