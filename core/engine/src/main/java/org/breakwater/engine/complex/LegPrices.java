package org.breakwater.engine.complex;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.breakwater.engine.book.Book;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.jspecify.annotations.Nullable;

/** Prices the legs of a trade between two complex orders (C14). Within it, prices are in cents. */
final class LegPrices {
    /** Both sides of one leg, and its place in the strategy. */
    private record Sides(int place, LegView bid, LegView offer) {
        boolean hasNoPrice() {
            return bid.national() == Price.NONE && offer.national() == Price.NONE && lastSale() == Price.NONE;
        }

        boolean goesByLastSale() {
            return (bid.national() == Price.NONE || offer.national() == Price.NONE) && lastSale() != Price.NONE;
        }

        long target() {
            long low = bid.worstPrice(0) / Price.CENT;
            return goesByLastSale()
                    ? lastSale() / Price.CENT
                    : offer.national() == Price.NONE ? low : (low + offer.national() / Price.CENT) / 2;
        }

        private long lastSale() {
            Book book = bid.leg.book();
            return book.lastPrice != Price.NONE ? book.lastPrice : book.previousClose;
        }
    }

    /** In the order in which they are priced. */
    private final List<Sides> legs = new ArrayList<>();

    /** How far each may trade through an away price. */
    private final long[] allowances;

    private final long allowance;
    private final Sums.Tries tries;

    /** It is given both sides of each leg, in either order. */
    LegPrices(List<LegView> near, List<LegView> far, boolean dntt, Sums.Tries tries) {
        for (int i = 0; i < near.size(); i++) {
            boolean buys = near.get(i).taker == Side.BUY;
            legs.add(new Sides(i, (buys ? far : near).get(i), (buys ? near : far).get(i)));
        }
        if (legs.stream().anyMatch(Sides::goesByLastSale)) {
            legs.sort(Comparator.comparing(Sides::hasNoPrice));
        }
        allowance = LegView.allowanceOf(dntt);
        allowances = new long[legs.size()];
        this.tries = tries;
    }

    /**
     * Those of the net price that is nearest the wanted one, and the lower of two, among all that are within two bounds
     * and have leg prices. Null if there is none.
     */
    long @Nullable [] nearest(long wanted, long bound, long otherBound) {
        Arrays.fill(allowances, allowance);
        Sums widest = sums();
        if (widest == null) {
            return null;
        }
        long cents = wanted / Price.CENT;
        long least = Math.min(bound, otherBound) / Price.CENT;
        long most = Math.max(bound, otherBound) / Price.CENT;
        long below = cents == least && cents < most ? Long.MIN_VALUE : widest.floor(cents);
        long above = cents == most ? Long.MAX_VALUE : widest.ceiling(cents);
        if (below < least && above > most) {
            return null;
        }
        return pricesOf(above > most || (below >= least && cents - below <= above - cents) ? below : above);
    }

    /** The most that any leg trades through is as little as can be, and then so is each leg's in turn. */
    private long @Nullable [] pricesOf(long net) {
        Arrays.fill(allowances, 0);
        while (allowances[0] < allowance && !addUpTo(net)) {
            Arrays.fill(allowances, allowances[0] + Price.CENT);
        }
        for (int leg = 0; leg < allowances.length; leg++) {
            long enough = allowances[leg];
            allowances[leg] = 0;
            while (allowances[leg] < enough && !addUpTo(net)) {
                allowances[leg] += Price.CENT;
            }
        }
        long[] found = requireNonNull(sums())
                .split(net, legs.stream().mapToLong(Sides::target).toArray());
        if (found == null) {
            return null;
        }
        long[] prices = new long[found.length];
        for (int leg = 0; leg < found.length; leg++) {
            prices[legs.get(leg).place] = found[leg] * Price.CENT;
        }
        return prices;
    }

    private boolean addUpTo(long net) {
        Sums sums = sums();
        return sums != null && sums.contains(net);
    }

    /** Null if some leg has no price at all within its allowance. */
    private @Nullable Sums sums() {
        long[] weights = new long[legs.size()];
        long[] lows = new long[weights.length];
        long[] highs = new long[weights.length];
        for (int i = 0; i < weights.length; i++) {
            Sides leg = legs.get(i);
            weights[i] = leg.bid.leg.weight();
            lows[i] = leg.bid.worstPrice(allowances[i]) / Price.CENT;
            highs[i] = leg.offer.worstPrice(allowances[i]) / Price.CENT;
            if (lows[i] > highs[i]) {
                return null;
            }
        }
        return new Sums(weights, lows, highs, tries);
    }
}
