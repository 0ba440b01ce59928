package org.breakwater.engine.opening;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.breakwater.engine.book.Book;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;

/** Step 3: how much would trade at each price, and the price at which the most would. */
final class Crossing {
    private final Interest interest;

    /** All the size that would trade at each price or a better one. */
    private final NavigableMap<Long, Long> buying = new TreeMap<>();

    private final NavigableMap<Long, Long> selling = new TreeMap<>();

    Crossing(Interest interest, boolean withAwayMarkets) {
        this.interest = interest;
        interest.orders.forEach(order -> (order.side() == Side.BUY ? buying : selling)
                .merge(order.bookPrice(), (long) order.resting(), Long::sum));
        if (withAwayMarkets) {
            interest.book.away().forEachFacing(Side.BUY, (price, qty) -> selling.merge(price, (long) qty, Long::sum));
            interest.book.away().forEachFacing(Side.SELL, (price, qty) -> buying.merge(price, (long) qty, Long::sum));
        }
        accumulate(buying.descendingMap());
        accumulate(selling);
    }

    long size(Side side, long price) {
        Map.Entry<Long, Long> reached = side == Side.BUY ? buying.ceilingEntry(price) : selling.floorEntry(price);
        return reached == null ? 0 : reached.getValue();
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
        long price = priceOfMost();
        return price == Price.NONE || paired(interest.collar().clip(price)) == 0 ? Price.NONE : price;
    }

    private long priceOfMost() {
        Book book = interest.book;
        List<Long> limits = Stream.concat(buying.keySet().stream(), selling.keySet().stream())
                .filter(price -> price > 0 && price <= Price.MAX)
                .sorted()
                .toList();
        long most = limits.stream().mapToLong(this::paired).max().orElse(0);
        if (most == 0) {
            return Price.NONE;
        }
        List<Long> tied = limits.stream().filter(price -> paired(price) == most).toList();
        long low = tied.get(0);
        long high = tied.get(tied.size() - 1);
        boolean buyersLeft = size(Side.BUY, low) > most;
        boolean sellersLeft = size(Side.SELL, high) > most;
        if (buyersLeft != sellersLeft) {
            return buyersLeft ? high : low;
        }
        // With size left on both sides, the price must not be through the limit of either.
        Band ties = new Band(
                tied.stream().filter(price -> size(Side.BUY, price) > most).reduce(low, Math::max),
                tied.stream().filter(price -> size(Side.SELL, price) > most).reduce(high, Math::min));
        Band market = interest.quoted.within(interest.away);
        long midpoint = (ties.clip(market.clip(ties.low())) + ties.clip(market.clip(ties.high()))) / 2;
        Side rounding = book.previousClose != Price.NONE && book.previousClose < midpoint ? Side.BUY : Side.SELL;
        return ties.clip(book.displayed(rounding, midpoint));
    }

    private static void accumulate(NavigableMap<Long, Long> bestFirst) {
        long total = 0;
        for (Map.Entry<Long, Long> level : bestFirst.entrySet()) {
            total += level.getValue();
            level.setValue(total);
        }
    }
}
