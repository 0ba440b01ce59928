package org.breakwater.engine.allocation;

import java.util.PriorityQueue;
import org.breakwater.engine.book.Level;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.messages.Share;
import org.jspecify.annotations.Nullable;

/**
 * Size pro-rata. The largest goes first, and the oldest among equals. Each takes its share of what is left, rounded up,
 * so nothing is left over and the smallest may get nothing.
 */
public final class ProRata implements Allocation {
    /** A heap, since a small order in a large crowd needs only the first few. */
    private final PriorityQueue<Order> crowd = new PriorityQueue<>(ProRata::largestThenOldest);

    @Override
    public void allocate(Order incoming, Level level, Fills fills) {
        displayed(incoming, level, fills, null);
        if (incoming.incoming() > 0 && level.qty() > 0) {
            for (Order resting = level.oldest(); resting != null; resting = resting.behind()) {
                crowd.add(resting);
            }
            share(incoming, level.price(), level.qty(), Share.RESERVE, fills);
        }
    }

    /** Displayed size only, and none of one order's that has had its entitlement. */
    void displayed(Order incoming, Level level, Fills fills, @Nullable Order served) {
        long total = 0;
        for (Order resting = level.oldest(); resting != null && incoming.incoming() > 0; resting = resting.behind()) {
            if (resting.shown() > 0 && !resting.equals(served)) {
                crowd.add(resting);
                total += resting.shown();
            }
        }
        share(incoming, level.price(), total, Share.PRO_RATA, fills);
    }

    /** What an order's share is worked out from: its displayed size, and once that is gone its hidden size. */
    public static int sizeOf(Order resting) {
        return resting.shown() > 0 ? resting.shown() : resting.resting();
    }

    private void share(Order incoming, long price, long total, Share why, Fills fills) {
        long unserved = total;
        for (long left = Math.min(incoming.incoming(), total); left > 0; ) {
            Order resting = crowd.remove();
            int size = sizeOf(resting);
            int share = (int) ((left * size + unserved - 1) / unserved);
            fills.fill(incoming, resting, price, share, why, unserved);
            left -= share;
            unserved -= size;
        }
        crowd.clear();
    }

    private static int largestThenOldest(Order one, Order other) {
        return sizeOf(one) != sizeOf(other)
                ? sizeOf(other) - sizeOf(one)
                : Long.compare(one.priority(), other.priority());
    }
}
