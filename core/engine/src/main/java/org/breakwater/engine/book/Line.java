package org.breakwater.engine.book;

import java.util.Comparator;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.Stage;
import org.jspecify.annotations.Nullable;

/**
 * The orders that wait for their turn in one {@link Instrument}, with their size in hand. Turns that have begun come
 * first, then what an opening has left over, and then the rest in the order that they came.
 */
public final class Line {
    private static final Comparator<Order> BY_TICKET = Comparator.comparingLong(order -> order.ticket);

    /** An auction ends before the order that disturbed it goes on, however often it pauses. */
    private static final Comparator<Order> BEGUN = Comparator.<Order, Boolean>comparing(
                    order -> order.stage != Stage.ENDING_EARLY)
            .thenComparing(BY_TICKET);

    private static final Comparator<Order> LEFTOVERS = BY_TICKET.thenComparing(Ranking::inBook);

    /** Packed quotes that have had their share of the turn that has begun, by number. */
    public final NavigableSet<Long> servedQuotes = new TreeSet<>();

    /** The side whose leftovers go first. */
    public Side firstSide = Side.BUY;

    /**
     * The worst price for an order that {@linkplain Order#isPromised is promised}, whatever the away markets do next.
     */
    public long promisedLimit = Price.NONE;

    /** At least so much could leave the book without harm to that order. These two only save time. */
    public long spare;

    public boolean hasNoSpare;

    /** The sides of quotes among its orders, oldest first. */
    final NavigableSet<Order> quotes = new TreeSet<>(Comparator.comparingLong(Order::number));

    private final NavigableSet<Order> begun = new TreeSet<>(BEGUN);
    private final NavigableSet<Order> leftBuys = new TreeSet<>(LEFTOVERS);
    private final NavigableSet<Order> leftSells = new TreeSet<>(LEFTOVERS);
    private final NavigableSet<Order> arrived = new TreeSet<>(BY_TICKET);

    public @Nullable Order first() {
        Order first = firstOf(begun);
        first = first != null ? first : firstLeftover();
        return first != null ? first : firstOf(arrived);
    }

    public @Nullable Order firstLeftover(Side side) {
        return firstOf(side == Side.BUY ? leftBuys : leftSells);
    }

    public void promise(long limit) {
        promisedLimit = limit;
        spare = 0;
        hasNoSpare = false;
    }

    /** In no order that may be relied on. */
    public Stream<Order> orders() {
        return Stream.of(begun, leftBuys, leftSells, arrived).flatMap(Set::stream);
    }

    /** A ticket of 0 stands for the end of its part of the line. */
    void add(Order order, Stage stage, long ticket) {
        NavigableSet<Order> part = partFor(order, stage);
        order.stage = stage;
        if (order.isQuote()) {
            quotes.add(order);
        }
        order.ticket = ticket != 0 || stage == Stage.LEFTOVER ? ticket : part.isEmpty() ? 1 : part.last().ticket + 1;
        if (!part.add(order)) {
            throw new IllegalArgumentException("two orders have one place in their line");
        }
    }

    void remove(Order order, Stage stage) {
        partFor(order, stage).remove(order);
        quotes.remove(order);
        order.stage = null;
        order.ticket = 0;
    }

    /** Only the first version of the rules gives them tickets. */
    private @Nullable Order firstLeftover() {
        Order one = firstLeftover(firstSide);
        Order other = firstLeftover(firstSide.opposite());
        return one == null || (other != null && other.ticket < one.ticket) ? other : one;
    }

    private NavigableSet<Order> partFor(Order order, Stage stage) {
        return stage.hasBegun()
                ? begun
                : stage != Stage.LEFTOVER ? arrived : order.side == Side.BUY ? leftBuys : leftSells;
    }

    private static @Nullable Order firstOf(NavigableSet<Order> orders) {
        return orders.isEmpty() ? null : orders.first();
    }
}
