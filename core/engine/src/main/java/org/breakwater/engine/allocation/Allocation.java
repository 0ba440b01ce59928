package org.breakwater.engine.allocation;

import org.breakwater.engine.book.Level;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.messages.Share;

/** Shares an incoming order among the interest at one price. */
public interface Allocation {
    /** Trades until the incoming order or the level has no size left. */
    void allocate(Order incoming, Level level, Fills fills);

    /** Carries out a trade, which takes the size from both orders. */
    @FunctionalInterface
    interface Fills {
        /** {@code among} is the size that was still to be served, if the share was by size, and otherwise 0. */
        void fill(Order incoming, Order resting, long price, int qty, Share share, long among);
    }
}
