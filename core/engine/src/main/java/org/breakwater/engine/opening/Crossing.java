package org.breakwater.engine.opening;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.agrona.collections.LongArrayList;
import org.breakwater.engine.book.Book;
import org.breakwater.engine.book.Ladder;
import org.breakwater.engine.book.Level;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;

/** Step 3: how much would trade at each price, and the price at which the most would. */
final class Crossing {
    private final Interest interest;
    private final Depth buying;
    private final Depth selling;

    /** One side's prices, best first, read from its book only as far as they are asked for. */
    private final class Depth {
        final Side side;
        /** Ranks turned round, so that they ascend. */
        final LongArrayList keys = new LongArrayList();
        /** All the size at each of those prices or a better one. */
        final LongArrayList totals = new LongArrayList();

        final NavigableMap<Long, Long> away = new TreeMap<>();
        long nextPrice;

        Depth(Side side, boolean withAwayMarkets) {
            this.side = side;
            nextPrice = interest.book.bestPrice(side);
            if (withAwayMarkets) {
                interest.book
                        .away()
                        .forEachFacing(
                                side.opposite(), (price, qty) -> away.merge(-side.rank(price), (long) qty, Long::sum));
            }
        }

        long best() {
            return side.opposite()
                    .better(interest.book.bestPrice(side), away.isEmpty() ? Price.NONE : side.rank(-away.firstKey()));
        }

        long sizeAt(long price) {
            int count = countThrough(price);
            long size = count == 0 ? 0 : totals.getLong(count - 1);
            for (long qty : away.isEmpty()
                    ? List.<Long>of()
                    : away.headMap(-side.rank(price), true).values()) {
                size += qty;
            }
            return size;
        }

        LongStream pricesThrough(long price) {
            return LongStream.concat(
                            IntStream.range(0, countThrough(price)).mapToLong(keys::getLong),
                            away.keySet().stream().mapToLong(key -> key))
                    .map(key -> side.rank(-key));
        }

        private int countThrough(long price) {
            Ladder ladder = interest.book.side(side);
            while (nextPrice != Price.NONE && side.takes(price, nextPrice)) {
                long size = requireNonNull(ladder.at(nextPrice)).qty() - interest.wideSize(side, nextPrice);
                if (size > 0) {
                    keys.addLong(-side.rank(nextPrice));
                    totals.addLong(size + (totals.isEmpty() ? 0 : totals.getLong(totals.size() - 1)));
                }
                Level next = ladder.behind(nextPrice);
                nextPrice = next == null ? Price.NONE : next.price();
                interest.budget.look(2);
            }
            int low = 0;
            for (int high = keys.size(); low < high; ) {
                int middle = (low + high) >>> 1;
                if (keys.getLong(middle) <= -side.rank(price)) {
                    low = middle + 1;
                } else {
                    high = middle;
                }
            }
            return low;
        }
    }

    Crossing(Interest interest, boolean withAwayMarkets) {
        this.interest = interest;
        buying = new Depth(Side.BUY, withAwayMarkets);
        selling = new Depth(Side.SELL, withAwayMarkets);
    }

    long size(Side side, long price) {
        return (side == Side.BUY ? buying : selling).sizeAt(price);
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
        boolean isCrossed = buying.best() != Price.NONE && Side.BUY.takes(selling.best(), buying.best());
        long price = isCrossed ? priceOfMost() : Price.NONE;
        return price == Price.NONE || paired(interest.collar().clip(price)) == 0 ? Price.NONE : price;
    }

    private long priceOfMost() {
        Book book = interest.book;
        long[] limits = LongStream.concat(buying.pricesThrough(selling.best()), selling.pricesThrough(buying.best()))
                .filter(price -> price > 0 && price <= Price.MAX)
                .sorted()
                .toArray();
        long most = LongStream.of(limits).map(this::paired).max().orElse(0);
        if (most == 0) {
            return Price.NONE;
        }
        long[] tied =
                LongStream.of(limits).filter(price -> paired(price) == most).toArray();
        long low = tied[0];
        long high = tied[tied.length - 1];
        boolean buyersLeft = size(Side.BUY, low) > most;
        boolean sellersLeft = size(Side.SELL, high) > most;
        if (buyersLeft != sellersLeft) {
            return buyersLeft ? high : low;
        }
        // With size left on both sides, the price must not be through the limit of either.
        Band ties = new Band(
                LongStream.of(tied)
                        .filter(price -> size(Side.BUY, price) > most)
                        .reduce(low, Math::max),
                LongStream.of(tied)
                        .filter(price -> size(Side.SELL, price) > most)
                        .reduce(high, Math::min));
        Band market = interest.quoted.within(interest.away);
        long midpoint = (ties.clip(market.clip(ties.low())) + ties.clip(market.clip(ties.high()))) / 2;
        Side rounding = book.previousClose != Price.NONE && book.previousClose < midpoint ? Side.BUY : Side.SELL;
        return ties.clip(book.displayed(rounding, midpoint));
    }
}
