package org.breakwater.engine.book;

import org.breakwater.engine.messages.Capacity;

/** What the rules add up over the interest at one price. */
public enum Tally {
    SIZE,
    CUSTOMER_SIZE,
    CUSTOMER_RESERVE;

    int of(Order order) {
        return switch (this) {
            case SIZE -> order.resting;
            case CUSTOMER_SIZE -> order.capacity == Capacity.CUSTOMER ? order.resting : 0;
            case CUSTOMER_RESERVE -> order.capacity == Capacity.CUSTOMER ? order.hidden : 0;
        };
    }
}
