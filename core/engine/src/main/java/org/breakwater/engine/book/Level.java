package org.breakwater.engine.book;

import org.breakwater.engine.messages.Capacity;
import org.jspecify.annotations.Nullable;

/** The queue at one price. */
public final class Level extends Link {
    long price;
    long qty;
    /** The part of that which is reserve. */
    long hidden;
    /** The parts of its shown size that are each kind of customer's. */
    long customers;

    long professionals;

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
        Link before = ahead.priority > order.priority ? lastOlderThan(order) : ahead;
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

    /** Changes what one of its orders has here, and how much of that is reserve. */
    void resize(Order order, int resting, int reserve) {
        int shown = resting - reserve - order.shown();
        customers += order.capacity == Capacity.CUSTOMER ? shown : 0;
        professionals += order.capacity == Capacity.PROFESSIONAL ? shown : 0;
        qty += resting - order.resting;
        hidden += reserve - order.hidden;
        order.resting = resting;
        order.hidden = reserve;
    }

    /** From whichever end is nearer in time, since a quote may be older than a long queue of orders. */
    private Link lastOlderThan(Order order) {
        Link before = this;
        if (order.priority - behind.priority < ahead.priority - order.priority) {
            while (before.behind.priority <= order.priority) {
                before = before.behind;
            }
            return before;
        }
        do {
            before = before.ahead;
        } while (before.priority > order.priority);
        return before;
    }
}
