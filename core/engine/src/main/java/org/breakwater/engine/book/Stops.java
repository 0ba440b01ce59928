package org.breakwater.engine.book;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.saved.SavedBook;
import org.jspecify.annotations.Nullable;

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
    long high = Price.NONE;
    long low = Price.NONE;

    /** Those that were due together have been held, and have not all triggered yet. */
    boolean isTriggering;

    public static void add(Order order) {
        of(order.book).of(order).add(order);
    }

    static Stops of(Book book) {
        Stops stops = book.stops() != null ? book.stops() : new Stops();
        book.stops(stops);

        return stops;
    }

    /** One that is waiting in line has yet to be added. */
    public static void remove(Order order) {
        if (order.stage != null) {
            return;
        }
        order.beforeChange();
        Stops stops = requireNonNull(order.book.stops());
        stops.of(order).remove(order);
        order.instruct(Instruction.HELD, false);
        stops.isTriggering &= !stops.held.isEmpty();
        if (stops.held.isEmpty() && stops.buys.isEmpty() && stops.sells.isEmpty()) {
            order.book.stops(null);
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

    /** One that has been reached, and is not yet held. */
    public @Nullable Order nextReached() {
        return !buys.isEmpty() && isReached(buys.first(), high)
                ? buys.first()
                : !sells.isEmpty() && isReached(sells.first(), low) ? sells.first() : null;
    }

    /** The trades so far have reached no more. What is held then triggers, if it may. */
    public void endLook(boolean mayTrigger) {
        high = Price.NONE;
        low = Price.NONE;
        isTriggering |= mayTrigger && !held.isEmpty();
    }

    public boolean isTriggering() {
        return isTriggering;
    }

    /** Keeps one that has been reached until it may trigger, wherever the market goes meanwhile. */
    public void hold(Order order) {
        order.beforeChange();
        of(order).remove(order);
        order.instruct(Instruction.HELD, true);
        held.add(order);
    }

    /** The oldest that is held, while they are triggering. */
    public @Nullable Order nextToTrigger() {
        return isTriggering ? held.first() : null;
    }

    void restore(SavedBook saved) {
        high = saved.high;
        low = saved.low;
        isTriggering = saved.triggering;
    }

    public Stream<Order> all() {
        return Stream.of(buys, sells, held).flatMap(Set::stream);
    }

    private NavigableSet<Order> of(Order order) {
        return order.isHeld() ? held : order.side == Side.BUY ? buys : sells;
    }
}
