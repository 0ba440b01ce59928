package org.breakwater.engine.book;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.Comparator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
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

    /** For the books that have none. It is never changed. */
    static final Stops NONE = new Stops();

    /** By priority. */
    private final NavigableMap<Long, Order> held = new TreeMap<>();

    private final Sided waiting = new Sided();

    /** Those of the held that a ruling may send back to waiting. */
    private final Sided heldByTrades = new Sided();

    private long high = Price.NONE;
    private long low = Price.NONE;

    /** The prices that have been ruled on since the held were last looked at, and how far that look has got. */
    private long ruledHigh = Price.NONE;

    private long ruledLow = Price.NONE;
    private long ruledThrough;

    /** Those that were due together have been held, and have not all triggered yet. */
    private boolean isTriggering;

    private static final class Sided {
        final NavigableSet<Order> buys = new TreeSet<>(NEAREST);
        final NavigableSet<Order> sells = new TreeSet<>(NEAREST);

        NavigableSet<Order> of(Order order) {
            return order.side == Side.BUY ? buys : sells;
        }

        @Nullable
        Order firstReached(long high, long low) {
            return !buys.isEmpty() && isReached(buys.first(), high)
                    ? buys.first()
                    : !sells.isEmpty() && isReached(sells.first(), low) ? sells.first() : null;
        }
    }

    /** It is given the number that the next trade will have. */
    public static void add(Order order, long comingTrade) {
        termsOf(order).firstTrade = order.book.keepsSales() ? comingTrade : 0;
        of(order.book).join(order);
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
        Stops stops = requireNonNull(order.book.stops());
        stops.leave(order);
        termsOf(order).firstTrade = 0;
        stops.isTriggering &= !stops.held.isEmpty();
        if (stops.held.isEmpty() && stops.waiting.buys.isEmpty() && stops.waiting.sells.isEmpty()) {
            order.book.stops(null);
        }
    }

    /** A buy stop is reached by a bid or a trade at or above it. */
    public static boolean isReached(Order order, long traded) {
        return reaches(order.side.opposite().better(order.book.bestPrice(order.side), traded), order);
    }

    void onTrade(long price) {
        high = Side.SELL.better(price, high);
        low = Side.BUY.better(price, low);
    }

    /** A trade no longer stands at this price. */
    void onRuling(long price) {
        if (!isTriggering) {
            ruledHigh = Side.SELL.better(price, ruledHigh);
            ruledLow = Side.BUY.better(price, ruledLow);
            ruledThrough = 0;
        }
    }

    /** Whether {@link #reviewNext} has any more to do. */
    public boolean isInDoubt() {
        return ruledHigh != Price.NONE;
    }

    /** V3: sends one more held stop back to waiting, if nothing but a price that was ruled away had reached it. */
    public void reviewNext() {
        Map.Entry<Long, Order> next = held.higherEntry(ruledThrough);
        ruledThrough = next == null ? 0 : next.getKey();
        if (next == null) {
            ruledHigh = Price.NONE;
            ruledLow = Price.NONE;
            return;
        }
        Order order = next.getValue();
        if (termsOf(order).heldByTrade
                && reaches(order.side.pick(ruledHigh, ruledLow), order)
                && !reaches(order.book.furthestSale(order.side, termsOf(order).firstTrade), order)) {
            leave(order);
            join(order);
        }
    }

    /** One that has been reached and is not yet held, or that only a trade had reached until now. */
    public @Nullable Order nextReached() {
        Order reached = waiting.firstReached(high, low);
        return reached != null ? reached : heldByTrades.firstReached(Price.NONE, Price.NONE);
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
        leave(order);
        order.instruct(Instruction.HELD, true);
        termsOf(order).heldByTrade =
                order.book.isInLimitState() && !isReached(order, Price.NONE) && order.book.keepsSales();
        join(order);
    }

    /** The oldest that is held, while they are triggering. */
    public @Nullable Order nextToTrigger() {
        return isTriggering ? held.firstEntry().getValue() : null;
    }

    public Stream<Order> all() {
        return Stream.of(waiting.buys, waiting.sells, held.values()).flatMap(Collection::stream);
    }

    /** Whether it says anything of stops. */
    static boolean areIn(SavedBook saved) {
        return saved.high != Price.NONE || saved.triggering || saved.ruledHigh != Price.NONE;
    }

    void describe(SavedBook saved) {
        saved.high = high;
        saved.low = low;
        saved.triggering = isTriggering;
        saved.ruledHigh = ruledHigh;
        saved.ruledLow = ruledLow;
        saved.ruledThrough = ruledThrough;
    }

    void restore(SavedBook saved) {
        high = saved.high;
        low = saved.low;
        isTriggering = saved.triggering;
        ruledHigh = saved.ruledHigh;
        ruledLow = saved.ruledLow;
        ruledThrough = saved.ruledThrough;
    }

    void join(Order order) {
        if (!order.isHeld()) {
            waiting.of(order).add(order);
            return;
        }
        held.put(order.priority, order);
        if (termsOf(order).heldByTrade) {
            heldByTrades.of(order).add(order);
        }
    }

    private void leave(Order order) {
        order.beforeChange();
        if (order.isHeld()) {
            held.remove(order.priority);
        }
        (order.isHeld() ? heldByTrades : waiting).of(order).remove(order);
        order.instruct(Instruction.HELD, false);
        termsOf(order).heldByTrade = false;
    }

    private static boolean reaches(long price, Order order) {
        return price != Price.NONE && order.side.takes(order.stop(), price);
    }

    private static Terms termsOf(Order order) {
        return requireNonNull(order.terms());
    }
}
