package org.breakwater.engine.book;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;

/**
 * One book's stop orders, which are live but on no ladder, and the prices that have traded since they were last looked
 * at.
 */
public final class Stops {
    /** Nearest to being reached first. */
    private static final Comparator<Order> NEAREST = Comparator.<Order>comparingLong(
                    order -> order.side.rank(order.stop()))
            .thenComparingLong(order -> order.priority);

    private static final Comparator<Order> OLDEST = Comparator.comparingLong(order -> order.priority);

    private final NavigableSet<Order> held = new TreeSet<>(OLDEST);
    private final NavigableSet<Order> buys = new TreeSet<>(NEAREST);
    private final NavigableSet<Order> sells = new TreeSet<>(NEAREST);
    private long high = Price.NONE;
    private long low = Price.NONE;

    public static void add(Order order) {
        Stops stops = order.book.stops() != null ? order.book.stops() : new Stops();
        order.book.stops(stops);
        order.book.books().withStops.add(order.book);
        stops.of(order).add(order);
    }

    public static void remove(Order order) {
        Stops stops = requireNonNull(order.book.stops());
        stops.of(order).remove(order);
        order.instruct(Instruction.HELD, false);
        if (stops.held.isEmpty() && stops.buys.isEmpty() && stops.sells.isEmpty()) {
            order.book.stops(null);
            order.book.books().withStops.remove(order.book);
        }
    }

    /** A buy stop is reached by a bid or a trade at or above it. */
    public static boolean isReached(Order order, long traded) {
        long market = order.side.opposite().better(order.book.bestPrice(order.side), traded);
        return market != Price.NONE && order.side.takes(order.stop(), market);
    }

    public void onTrade(long price) {
        high = Side.SELL.better(price, high);
        low = Side.BUY.better(price, low);
    }

    /** Oldest first. The trades so far are then forgotten. */
    public List<Order> reached() {
        boolean any = (!buys.isEmpty() && isReached(buys.first(), high))
                || (!sells.isEmpty() && isReached(sells.first(), low));
        List<Order> reached = !any
                ? List.of()
                : Stream.concat(
                                buys.stream().takeWhile(order -> isReached(order, high)),
                                sells.stream().takeWhile(order -> isReached(order, low)))
                        .sorted(OLDEST)
                        .toList();
        high = Price.NONE;
        low = Price.NONE;
        return reached;
    }

    /** Keeps one that has been reached until it may trigger, wherever the market goes meanwhile. */
    public void hold(Order order) {
        of(order).remove(order);
        order.instruct(Instruction.HELD, true);
        held.add(order);
    }

    /** Those that have been reached and those that were held, oldest first. */
    public List<Order> due() {
        return held.isEmpty()
                ? reached()
                : Stream.concat(held.stream(), reached().stream())
                        .sorted(OLDEST)
                        .toList();
    }

    public Stream<Order> all() {
        return Stream.of(buys, sells, held).flatMap(Set::stream);
    }

    private NavigableSet<Order> of(Order order) {
        return order.isHeld() ? held : order.side == Side.BUY ? buys : sells;
    }
}
