package org.breakwater.engine.allocation;

import org.breakwater.engine.book.Level;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.messages.Share;

/**
 * Shares an incoming order among the interest at one price. It decides one trade at a time, from the level as it
 * stands, so that a long allocation can stop anywhere and go on later.
 */
public interface Allocation {
    /** Makes the next trade. Both the incoming order and the level have size left. */
    void fillNext(Order incoming, Level level, Fills fills);

    /** Carries out a trade, which takes the size from both orders. */
    @FunctionalInterface
    interface Fills {
        /** {@code among} is the size that was still to be served, if the share was by size, and otherwise 0. */
        void fill(Order incoming, Order resting, long price, int qty, Share share, long among);
    }
}
