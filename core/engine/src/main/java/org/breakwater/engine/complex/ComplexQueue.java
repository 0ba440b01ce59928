package org.breakwater.engine.complex;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.breakwater.engine.messages.Capacity;
import org.breakwater.engine.messages.Price;
import org.jspecify.annotations.Nullable;

/** One side of a complex book, by price and then by time (C8). An order is out of it while its terms change. */
public final class ComplexQueue {
    private static final Comparator<ComplexOrder> OLDEST = Comparator.comparingLong(each -> each.order.priority());

    /** Market orders wait here for an opening, ahead of every price. */
    private static final long AT_MARKET = Long.MIN_VALUE;

    /** The orders at one net price. Its sizes are in units. */
    public static final class PriceLevel {
        private final NavigableSet<ComplexOrder> orders = new TreeSet<>(OLDEST);
        private long size;
        private long customerSize;
        private long professionalSize;
        private long dnttSize;

        public long price() {
            return orders.first().limit();
        }

        public long size() {
            return size;
        }

        public long customerSize() {
            return customerSize;
        }

        public long professionalSize() {
            return professionalSize;
        }

        public long dnttSize() {
            return dnttSize;
        }

        private void count(ComplexOrder each, int units) {
            size += units;
            customerSize += each.order.capacity() == Capacity.CUSTOMER ? units : 0;
            professionalSize += each.order.capacity() == Capacity.PROFESSIONAL ? units : 0;
            dnttSize += each.dntt ? units : 0;
        }
    }

    private final NavigableMap<Long, PriceLevel> levels = new TreeMap<>();

    /** Kept at hand, since every move of a leg may ask for it. */
    private long bestLimit = Price.NONE;

    private final NavigableSet<ComplexOrder> forOpening =
            new TreeSet<>(Comparator.comparingLong(ComplexQueue::keyOf).thenComparing(OLDEST));

    /** Those that have a limit, best first. */
    public Stream<PriceLevel> levels() {
        return levels.tailMap(AT_MARKET, false).values().stream();
    }

    Stream<ComplexOrder> orders() {
        return levels.values().stream().flatMap(level -> level.orders.stream());
    }

    boolean isEmpty() {
        return bestLimit == Price.NONE;
    }

    /** That of the first order, or {@link Price#NONE}. */
    long bestLimit() {
        return bestLimit;
    }

    boolean hasOrdersForOpening() {
        return !forOpening.isEmpty();
    }

    ComplexOrder firstForOpening() {
        return forOpening.first();
    }

    @Nullable
    ComplexOrder first() {
        return firstIn(levels.firstEntry());
    }

    /** The order itself may have left. */
    @Nullable
    ComplexOrder behind(ComplexOrder order) {
        PriceLevel level = levels.get(keyOf(order));
        ComplexOrder next = level == null ? null : level.orders.higher(order);
        return next != null ? next : firstIn(levels.higherEntry(keyOf(order)));
    }

    void add(ComplexOrder order) {
        PriceLevel level = levels.computeIfAbsent(keyOf(order), key -> new PriceLevel());
        if (!level.orders.add(order)) {
            throw new IllegalArgumentException("two complex orders have one place in their queue");
        }
        count(level, order, 1);
    }

    void remove(ComplexOrder order) {
        PriceLevel level = requireNonNull(levels.get(keyOf(order)));
        level.orders.remove(order);
        if (level.orders.isEmpty()) {
            levels.remove(keyOf(order));
        }
        count(level, order, -1);
    }

    private void count(PriceLevel level, ComplexOrder order, int sign) {
        level.count(order, sign * order.units());
        if (order.isForOpening() && !forOpening.add(order)) {
            forOpening.remove(order);
        }
        ComplexOrder first = first();
        bestLimit = first == null ? Price.NONE : first.limit();
    }

    private static @Nullable ComplexOrder firstIn(Map.@Nullable Entry<Long, PriceLevel> level) {
        return level == null ? null : level.getValue().orders.first();
    }

    private static long keyOf(ComplexOrder order) {
        return order.isMarket() ? AT_MARKET : -order.side().rank(order.limit());
    }
}
