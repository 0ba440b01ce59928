package org.breakwater.engine.opening;

import java.util.List;
import java.util.function.LongPredicate;
import org.breakwater.engine.book.Book;
import org.breakwater.engine.book.Ladder;
import org.breakwater.engine.book.Level;
import org.breakwater.engine.book.Line;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.matching.Matching;
import org.breakwater.engine.matching.Turn;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.Stage;
import org.breakwater.engine.reference.RuleChange;
import org.breakwater.engine.work.Budget;
import org.jspecify.annotations.Nullable;

/** What an opening has left that could still trade. It must leave the book, and come in again as if it were new. */
record Leftovers(Book book, List<Order> wideQuotes, Matching matching, Budget budget, Turn turn) {
    /** Puts them in the book's line, which leaves it neither locked nor crossed. False if it has had to pause. */
    boolean lineUp() {
        if (!book.venue.follows(RuleChange.LEFTOVERS_COME_IN_BY_PRICE)) {
            lineUpByAge();
            return true;
        }
        for (Side side : Side.values()) {
            lift(
                    side,
                    price -> price == Order.atMarket(side)
                            || side.takes(book.away().facing(side), price),
                    List.of());
        }
        // The quotes that had no part in the opening stay in place, and are what the others meet.
        for (Side side : Side.values()) {
            long wide = bestOfWide(side.opposite());
            lift(side, price -> side.takes(wide, price), wideQuotes);
        }
        // If it is crossed even now, the side that came later takes.
        if (Interest.isCrossed(book)) {
            Side later =
                    priorityOf(firstResting(Side.BUY)) > priorityOf(firstResting(Side.SELL)) ? Side.BUY : Side.SELL;
            lift(later, price -> book.wouldTake(later, price), List.of());
        }
        if (book.hasLine()) {
            Line line = book.line();
            line.firstSide = priorityOf(line.firstLeftover(Side.BUY)) < priorityOf(line.firstLeftover(Side.SELL))
                    ? Side.BUY
                    : Side.SELL;
        }
        return !book.isBusy();
    }

    /** Each is judged before any is lifted. */
    private void lineUpByAge() {
        book.resting().stream()
                .filter(order -> order.price() == Price.NONE || book.wouldTake(order.side(), order.price()))
                .toList()
                .forEach(order -> {
                    matching.lift(order);
                    order.waitInLine(Stage.LEFTOVER, order.priority());
                });
    }

    private void lift(Side side, LongPredicate takes, List<Order> spared) {
        Ladder ladder = book.side(side);
        Level level = ladder.bestPrice() != Price.NONE && takes.test(ladder.bestPrice()) ? ladder.best() : null;
        while (level != null && takes.test(level.price())) {
            long price = level.price();
            for (Order order = level.oldest(); order != null; ) {
                Order behind = order.behind();
                if (!spared.contains(order)) {
                    if (turn.mustPause(book)) {
                        return;
                    }
                    budget.step();
                    matching.lift(order);
                    order.waitInLine(Stage.LEFTOVER);
                }
                order = behind;
            }
            level = ladder.behind(price);
        }
    }

    private long bestOfWide(Side side) {
        return wideQuotes.stream()
                .filter(quote -> quote.side() == side && quote.resting() > 0)
                .mapToLong(Order::price)
                .reduce(Price.NONE, side.opposite()::better);
    }

    private @Nullable Order firstResting(Side side) {
        Level best = book.side(side).best();
        return best == null ? null : best.oldest();
    }

    private static long priorityOf(@Nullable Order order) {
        return order == null ? 0 : order.priority();
    }
}
