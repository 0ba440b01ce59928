package org.breakwater.engine.complex;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.jspecify.annotations.Nullable;

/** The search for leg prices under version 2 of the rules. It works in cents. */
final class OldLegPrices {
    private static final int MOST_TRIES = 1_000;

    private final long[] weights;
    private final long[] lows;
    private final long[] highs;
    private final long[] targets;
    private final long[] found;
    private int tries;

    /** It is given both sides of each leg, in either order. */
    private OldLegPrices(List<LegView> near, List<LegView> far, boolean dntt) {
        int legs = near.size();
        weights = new long[legs];
        lows = new long[legs];
        highs = new long[legs];
        targets = new long[legs];
        found = new long[legs];
        for (int i = 0; i < legs; i++) {
            LegView offer = near.get(i).taker == Side.BUY ? near.get(i) : far.get(i);
            LegView bid = near.get(i).taker == Side.BUY ? far.get(i) : near.get(i);
            weights[i] = offer.leg.weight();
            lows[i] = bid.worstPrice(LegView.allowanceOf(dntt)) / Price.CENT;
            highs[i] = offer.worstPrice(LegView.allowanceOf(dntt)) / Price.CENT;
            targets[i] = offer.price == Price.NONE ? lows[i] : (lows[i] + highs[i]) / 2;
        }
    }

    /** Null if there are none, or they take too long to find. */
    static long @Nullable [] find(long net, List<LegView> near, List<LegView> far, boolean dntt) {
        OldLegPrices search = new OldLegPrices(near, far, dntt);
        boolean hasRoom = IntStream.range(0, near.size()).allMatch(leg -> search.lows[leg] <= search.highs[leg]);
        return hasRoom && search.fit(0, net / Price.CENT)
                ? Arrays.stream(search.found).map(cents -> cents * Price.CENT).toArray()
                : null;
    }

    /** Whether this leg and those after it can make up the rest of the net price. */
    private boolean fit(int leg, long rest) {
        if (leg == weights.length) {
            return true;
        }
        long least = rest;
        long most = rest;
        for (int later = leg + 1; later < weights.length; later++) {
            least -= Math.max(weights[later] * lows[later], weights[later] * highs[later]);
            most -= Math.min(weights[later] * lows[later], weights[later] * highs[later]);
        }
        long weight = weights[leg];
        long low = Math.max(lows[leg], -Math.floorDiv(-(weight > 0 ? least : most), weight));
        long high = Math.min(highs[leg], Math.floorDiv(weight > 0 ? most : least, weight));
        long below = Math.min(targets[leg], high);
        long above = Math.max(targets[leg] + 1, low);
        while ((below >= low || above <= high) && tries++ < MOST_TRIES) {
            boolean goesDown = above > high || (below >= low && targets[leg] - below <= above - targets[leg]);
            found[leg] = goesDown ? below-- : above++;
            if (fit(leg + 1, rest - weight * found[leg])) {
                return true;
            }
        }
        return false;
    }
}
