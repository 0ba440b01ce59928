package org.breakwater.engine.complex;

import org.agrona.collections.Long2LongHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The net prices that some legs can add up to, each at a whole number of cents within its own range.
 *
 * <p>That is a knapsack problem. Each leg is counted in cents from the end of its range that makes the net least, so
 * that every weight is positive.
 */
final class Sums {
    static final long NONE = Long.MAX_VALUE / 2;

    /** Bounds the work of all the searches that share it. Only many legs with large ratios come near the bound. */
    static final class Tries {
        private static final int MOST = 100_000;

        int made;

        private boolean take() {
            return made < MOST && ++made > 0;
        }
    }

    private final long[] weights;
    private final long[] lows;
    private final long[] highs;
    private final Tries tries;

    /** The least net. */
    private final long base;

    // Of the legs from each place on that have more than one price: the most that they can add, what every such
    // amount is a multiple of, and their largest ratio.
    private final long[] most;
    private final long[] divisors;
    private final long[] ratios;

    private final Long2LongHashMap known = new Long2LongHashMap(-1);

    /** No range may be empty. */
    Sums(long[] weights, long[] lows, long[] highs, Tries tries) {
        this.weights = weights;
        this.lows = lows;
        this.highs = highs;
        this.tries = tries;
        most = new long[weights.length + 1];
        divisors = new long[most.length];
        ratios = new long[most.length];
        long least = 0;
        for (int leg = weights.length - 1; leg >= 0; leg--) {
            long ratio = span(leg) == 0 ? 0 : Math.abs(weights[leg]);
            least += weights[leg] * start(leg);
            most[leg] = most[leg + 1] + ratio * span(leg);
            divisors[leg] = gcd(ratio, divisors[leg + 1]);
            ratios[leg] = Math.max(ratios[leg + 1], ratio);
        }
        base = least;
    }

    boolean contains(long net) {
        return ceiling(net) == net;
    }

    /** The least that is not below this, or about {@link #NONE}. */
    long ceiling(long net) {
        return base + least(0, net - base);
    }

    /** The greatest that is not above this, or about minus {@link #NONE}. The sums are the same from either end. */
    long floor(long net) {
        return base + most[0] - least(0, base + most[0] - net);
    }

    /** In order, each leg takes the price nearest its target that lets the rest add up, and the lower of two. */
    long @Nullable [] split(long net, long[] targets) {
        long[] prices = new long[weights.length];
        long rest = net - base;
        for (int leg = 0; leg < prices.length; leg++) {
            prices[leg] = nearest(leg, rest, targets[leg]);
            if (prices[leg] == NONE) {
                return null;
            }
            rest -= added(leg, prices[leg]);
        }
        return prices;
    }

    private long nearest(int leg, long rest, long target) {
        long ratio = Math.abs(weights[leg]);
        long one = priceAt(leg, Math.max(0, ceilDiv(rest - most[leg + 1], ratio)));
        long other = priceAt(leg, Math.min(span(leg), rest / ratio));
        long low = Math.min(one, other);
        long high = Math.max(one, other);
        long below = Math.min(target, high);
        long above = Math.max(target + 1, low);
        while ((below >= low || above <= high) && tries.take()) {
            long price = above > high || (below >= low && target - below <= above - target) ? below-- : above++;
            long left = rest - added(leg, price);
            if (least(leg + 1, left) == left) {
                return price;
            }
        }
        return NONE;
    }

    /** The least that the legs from this one on can add, if it must be this much or more. */
    private long least(int leg, long wanted) {
        if (wanted <= 0 || wanted > most[leg]) {
            return wanted <= 0 ? 0 : NONE;
        }
        long goal = divisors[leg] * ceilDiv(wanted, divisors[leg]);
        if (most[leg + 1] == 0) {
            return goal;
        }
        long key = goal * weights.length + leg;
        if (!known.containsKey(key)) {
            known.put(key, search(leg, goal));
        }
        return known.get(key);
    }

    /**
     * Among as many cents of the later legs as this one's ratio, some can always be swapped for cents of this one with
     * no change in the net. So only its last few need be tried, however wide the ranges are.
     */
    private long search(int leg, long goal) {
        long ratio = Math.abs(weights[leg]);
        long mostCents = Math.min(span(leg), ceilDiv(goal, ratio));
        long fewest = Math.max(Math.max(0, mostCents - ratios[leg + 1] - 1), ceilDiv(goal - most[leg + 1], ratio));
        long least = NONE;
        for (long cents = mostCents; cents >= fewest && least > goal && tries.take(); cents--) {
            least = Math.min(least, ratio * cents + least(leg + 1, goal - ratio * cents));
        }
        return least;
    }

    private long span(int leg) {
        return highs[leg] - lows[leg];
    }

    private long start(int leg) {
        return weights[leg] > 0 ? lows[leg] : highs[leg];
    }

    private long priceAt(int leg, long cents) {
        return start(leg) + Long.signum(weights[leg]) * cents;
    }

    private long added(int leg, long price) {
        return weights[leg] * (price - start(leg));
    }

    private static long ceilDiv(long dividend, long divisor) {
        return -Math.floorDiv(-dividend, divisor);
    }

    private static long gcd(long one, long other) {
        return other == 0 ? one : gcd(other, one % other);
    }
}
