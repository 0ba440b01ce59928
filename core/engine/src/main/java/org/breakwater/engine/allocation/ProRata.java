package org.breakwater.engine.allocation;

import static java.util.Objects.requireNonNull;

import org.breakwater.engine.book.Level;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.book.Ranking;
import org.breakwater.engine.complex.Fills;
import org.breakwater.engine.messages.Share;

/**
 * Size pro-rata. The largest goes first, and the oldest among equals. Each takes its share of what is left, rounded up,
 * so nothing is left over and the smallest may get nothing.
 */
public final class ProRata implements Allocation {
    @Override
    public void fillNext(Order incoming, Level level, Fills fills) {
        Order largest = requireNonNull(level.first(Ranking.SIZE));
        boolean isShown = largest.shown() > 0;
        long served = level.served();
        long unserved = (isShown ? level.shown() : level.qty()) - served;
        // Only what has come or gone during a pause can make that too small.
        long among = Math.max(largest.shareSize(), largest.isServed() ? served : unserved);
        long share = roundedUp(Math.min(incoming.incoming(), among) * largest.shareSize(), among);
        serve(largest, share, level);
        fills.fill(incoming, largest, level.price(), (int) share, isShown ? Share.PRO_RATA : Share.RESERVE, among);
    }

    /** One whose share leaves it some of the size that it was worked out from must not be taken for unserved. */
    static void serve(Order resting, long share, Level level) {
        if (share < resting.shareSize()) {
            level.serve(resting);
        }
    }

    static long roundedUp(long dividend, long divisor) {
        return (dividend + divisor - 1) / divisor;
    }
}
