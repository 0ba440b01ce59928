package org.breakwater.engine.opening;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.breakwater.engine.book.Book;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.matching.Matching;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.reference.RuleChange;

/** What an opening has left that could still trade. It must leave the book, and come in again as if it were new. */
record Leftovers(Interest interest, Matching matching) {
    /** Returns them in hand, in the order of their turns. The book is then neither locked nor crossed. */
    List<Order> lift() {
        Book book = interest.book;
        List<Order> all = book.resting();
        if (!book.venue.follows(RuleChange.LEFTOVERS_COME_IN_BY_PRICE)) {
            lift(all, order -> order.price() == Price.NONE || book.wouldTake(order.side(), order.price()));
            return lifted(all).sorted(Comparator.comparingLong(Order::priority)).toList();
        }
        lift(
                all,
                order -> order.price() == Price.NONE
                        || order.side().takes(book.away().facing(order.side()), order.price()));
        // The quotes that had no part in the opening stay in place, and are what the others meet.
        long wideBid = bestOfWide(Side.BUY);
        long wideAsk = bestOfWide(Side.SELL);
        lift(
                all,
                order -> order.side().takes(order.side() == Side.BUY ? wideAsk : wideBid, order.price())
                        && !interest.wideQuotes.contains(order));
        // If it is crossed even now, the side that came later takes.
        Side later =
                firstPriority(resting(all), Side.BUY) > firstPriority(resting(all), Side.SELL) ? Side.BUY : Side.SELL;
        lift(all, order -> order.side() == later && book.wouldTake(later, order.price()));
        Side first =
                firstPriority(lifted(all), Side.BUY) < firstPriority(lifted(all), Side.SELL) ? Side.BUY : Side.SELL;
        return lifted(all)
                .sorted(Comparator.comparing(order -> order.side() != first))
                .toList();
    }

    /** Each is judged before any is lifted. */
    private void lift(List<Order> all, Predicate<Order> takes) {
        resting(all).filter(takes).toList().forEach(matching::lift);
    }

    private long bestOfWide(Side side) {
        return on(side, resting(interest.wideQuotes))
                .mapToLong(Order::price)
                .findFirst()
                .orElse(Price.NONE);
    }

    private static long firstPriority(Stream<Order> bestFirst, Side side) {
        return on(side, bestFirst).mapToLong(Order::priority).findFirst().orElse(0);
    }

    private static Stream<Order> on(Side side, Stream<Order> orders) {
        return orders.filter(order -> order.side() == side);
    }

    private static Stream<Order> resting(List<Order> orders) {
        return orders.stream().filter(order -> order.resting() > 0);
    }

    private static Stream<Order> lifted(List<Order> orders) {
        return orders.stream().filter(order -> order.resting() == 0);
    }
}
