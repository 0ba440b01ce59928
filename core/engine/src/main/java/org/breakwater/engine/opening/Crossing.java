package org.breakwater.engine.opening;

import java.util.function.LongPredicate;
import org.breakwater.engine.book.Book;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;

/**
 * Step 3: how much would trade at each price, and the price at which the most would. Buying only falls as the price
 * rises, and selling only grows, so each price that matters is found by halving.
 */
final class Crossing {
    private final Interest interest;
    private final boolean withAwayMarkets;

    /** The prices at which anything could trade. */
    private final long lowest;

    private final long highest;

    Crossing(Interest interest, boolean withAwayMarkets) {
        this.interest = interest;
        this.withAwayMarkets = withAwayMarkets;
        lowest = best(Side.SELL);
        highest = best(Side.BUY);
    }

    long size(Side side, long price) {
        long[] size = {interest.book.side(side).sizeThrough(price) - interest.wideSizeThrough(side, price)};
        if (withAwayMarkets) {
            interest.book
                    .away()
                    .forEachFacing(side.opposite(), (at, qty) -> size[0] += side.takes(price, at) ? qty : 0);
        }
        return size[0];
    }

    long paired(long price) {
        return Math.min(size(Side.BUY, price), size(Side.SELL, price));
    }

    /** Whether nothing that is priced better would be left. */
    boolean clears(long price) {
        return Math.max(size(Side.BUY, price + 1), size(Side.SELL, price - 1)) <= paired(price);
    }

    /** The Potential Opening Price, or {@link Price#NONE} if nothing would trade within the collar. */
    long price() {
        boolean isCrossed = highest != Price.NONE && Side.BUY.takes(lowest, highest);
        long price = isCrossed ? priceOfMost() : Price.NONE;
        return price == Price.NONE || paired(interest.collar().clip(price)) == 0 ? Price.NONE : price;
    }

    private long priceOfMost() {
        Book book = interest.book;
        interest.budget.look(Math.min(book.liveOrders(), interest.budget.bound()) * 4L);
        // Only a price that is somebody's limit counts, and a market order has none.
        long from = Math.max(lowest, Price.CENT);
        long to = Math.min(highest, Price.MAX);
        long first = lowestWhere(from, to, price -> limitsIn(from, price) > 0);
        long last = highestWhere(first, to, price -> limitsIn(price, to) > 0);
        if (first > to) {
            return Price.NONE;
        }
        long even =
                Math.max(first, highestWhere(first, last, price -> size(Side.BUY, price) >= size(Side.SELL, price)));
        long most = Math.max(paired(even), paired(Math.min(even + Price.CENT, last)));
        if (most == 0) {
            return Price.NONE;
        }
        long low = lowestWhere(first, last, price -> size(Side.SELL, price) >= most);
        long high = highestWhere(first, last, price -> size(Side.BUY, price) >= most);
        boolean buyersLeft = size(Side.BUY, low) > most;
        boolean sellersLeft = size(Side.SELL, high) > most;
        if (buyersLeft != sellersLeft) {
            return buyersLeft ? high : low;
        }
        // With size left on both sides, the price must not be through the limit of either.
        Band ties = new Band(
                Math.max(low, highestWhere(low, high, price -> size(Side.BUY, price) > most)),
                Math.min(high, lowestWhere(low, high, price -> size(Side.SELL, price) > most)));
        Band market = interest.quoted.within(interest.away);
        long midpoint = (ties.clip(market.clip(ties.low())) + ties.clip(market.clip(ties.high()))) / 2;
        Side rounding = book.previousClose != Price.NONE && book.previousClose < midpoint ? Side.BUY : Side.SELL;
        return ties.clip(book.displayed(rounding, midpoint));
    }

    /** The size on both sides whose limits are from one price to another. */
    private long limitsIn(long from, long to) {
        return size(Side.BUY, from) - size(Side.BUY, to + 1) + size(Side.SELL, to) - size(Side.SELL, from - 1);
    }

    private long best(Side side) {
        long away = withAwayMarkets ? interest.book.away().facing(side.opposite()) : Price.NONE;
        return side.opposite().better(interest.book.bestPrice(side), away);
    }

    /** Of a test that every higher price passes too. If none does, it is a cent beyond the range. */
    private static long lowestWhere(long from, long to, LongPredicate test) {
        long low = from / Price.CENT;
        for (long high = to / Price.CENT + 1; low < high; ) {
            long middle = (low + high) / 2;
            if (test.test(middle * Price.CENT)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low * Price.CENT;
    }

    private static long highestWhere(long from, long to, LongPredicate test) {
        return lowestWhere(from, to, test.negate()) - Price.CENT;
    }
}
