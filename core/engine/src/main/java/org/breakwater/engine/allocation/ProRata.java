package org.breakwater.engine.allocation;

import java.util.PriorityQueue;
import org.breakwater.engine.book.Level;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.messages.Share;

/**
 * Size pro-rata. The largest goes first, and the oldest among equals. Each takes its share of what is left, rounded up,
 * so nothing is left over and the smallest may get nothing.
 */
public final class ProRata implements Allocation {
    /** A heap, since a small order in a large crowd needs only the first few. */
    private final PriorityQueue<Order> crowd = new PriorityQueue<>(ProRata::largestThenOldest);

    @Override
    public void allocate(Order incoming, Level level, Fills fills) {
        for (Order resting = level.oldest(); resting != null; resting = resting.behind()) {
            crowd.add(resting);
        }
        long total = level.qty();
        long left = Math.min(incoming.incoming, total);
        while (left > 0) {
            Order resting = crowd.remove();
            int share = (int) ((left * resting.resting + total - 1) / total);
            long among = total;
            left -= share;
            total -= resting.resting;
            fills.fill(incoming, resting, level.price(), share, Share.PRO_RATA, among);
        }
        crowd.clear();
    }

    private static int largestThenOldest(Order one, Order other) {
        return one.resting != other.resting ? other.resting - one.resting : Long.compare(one.priority, other.priority);
    }
}
