package org.breakwater.engine.opening;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import org.breakwater.engine.allocation.Allocation;
import org.breakwater.engine.book.Book;
import org.breakwater.engine.book.Ladder;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.matching.Matching;
import org.breakwater.engine.matching.Reports;
import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.Phase;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Share;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.TimeInForce;
import org.breakwater.engine.orders.Arrival;
import org.breakwater.engine.orders.OrderPath;
import org.breakwater.engine.protections.TradeRange;
import org.breakwater.engine.routing.Router;

/**
 * Step 7: trades a series at its one opening price, clears away what was only for the opening, and lets it trade on.
 */
public record OpeningTrade(Matching matching, Router router, OrderPath path, Reports reports) {
    /**
     * With no price there is no trade. With routing: better away quotes, this book, and then away quotes at the price.
     */
    void open(Interest interest, long potential, boolean routing) {
        Book book = interest.book;
        List<Order> leftovers = interest.nothingToTrade
                ? List.of()
                : uncross(interest, interest.collar().clip(potential), routing);
        book.enter(Phase.TRADING);
        reports.phaseChanged(book);
        for (Order order : leftovers) {
            path.enter(order, Arrival.LEFTOVER);
        }
        book.touch();
    }

    /** Returns what is left that could still trade, in hand. */
    private List<Order> uncross(Interest interest, long potential, boolean routing) {
        Book book = interest.book;
        interest.wideQuotes.forEach(matching::lift);
        if (potential != Price.NONE) {
            if (routing) {
                route(book, potential, 1);
            }
            // What could not be routed must still not trade through an away market.
            long price = new Band(book.away().facing(Side.SELL), book.away().facing(Side.BUY)).clip(potential);
            cross(book, price);
            if (routing) {
                route(book, price, 0);
                cancel(
                        book,
                        order -> order.side().rank(order.bookPrice())
                                > order.side().rank(price));
            }
        }
        cancel(book, order -> order.tif() == TimeInForce.OPG);
        interest.wideQuotes.forEach(matching::putBack);
        return new Leftovers(interest, matching).lift();
    }

    /**
     * The smaller side fills completely. Its whole size is shared out among the larger side at once, as one order's
     * would be.
     */
    private void cross(Book book, long price) {
        Deque<Order> buys = within(book, Side.BUY, price);
        Deque<Order> sells = within(book, Side.SELL, price);
        Deque<Order> smaller = sizeOf(buys) <= sizeOf(sells) ? buys : sells;
        Ladder larger = book.side(smaller.equals(buys) ? Side.SELL : Side.BUY);
        Allocation.Fills pairs = (whole, resting, level, qty, share, among) -> {
            whole.release(qty);
            pair(smaller, resting, price, qty);
        };
        while (!smaller.isEmpty()) {
            Order all = Order.crowdOf(smaller.element(), (int) Math.min(sizeOf(smaller), Integer.MAX_VALUE));
            while (all.incoming() > 0) {
                matching.fillAt(all, larger.bestPrice(), matching.allocationOn(book.venue), pairs);
            }
            if (!smaller.isEmpty()) {
                requireNonNull(larger.best()).beginAgain();
            }
        }
        matching.refill(larger);
    }

    private void pair(Deque<Order> smaller, Order resting, long price, int qty) {
        for (int left = qty; left > 0; ) {
            Order next = smaller.element();
            matching.lift(next);
            int part = Math.min(left, next.incoming());
            if (part == next.incoming()) {
                smaller.remove();
            }
            matching.fills.fill(next, resting, price, part, Share.OPENING, 0);
            left -= part;
        }
    }

    /** To away quotes that are this much better than the price, or more. */
    private void route(Book book, long price, long better) {
        for (Order order : book.resting()) {
            long limit = price - order.side().rank(better);
            if (Interest.isRoutable(order)
                    && order.side().takes(price, order.price())
                    && order.side().takes(book.away().facing(order.side()), limit)) {
                matching.lift(order);
                TradeRange.onOpening(order, price);
                router.sweep(order, limit);
                if (order.incoming() > 0) {
                    matching.putBack(order);
                }
            }
        }
    }

    private void cancel(Book book, Predicate<Order> doomed) {
        book.resting().stream().filter(doomed).forEach(order -> {
            order.cancelOnReturn(CancelReason.OPENING);
            matching.cancelHere(order, CancelReason.OPENING);
        });
    }

    private static Deque<Order> within(Book book, Side side, long price) {
        Deque<Order> orders = new ArrayDeque<>();
        book.forEachResting(side, order -> {
            if (side.takes(price, order.price())) {
                orders.add(order);
            }
        });
        return orders;
    }

    private static long sizeOf(Deque<Order> orders) {
        return orders.stream()
                .mapToLong(order -> order.resting() + order.incoming())
                .sum();
    }
}
