package org.breakwater.engine.complex;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.breakwater.engine.messages.Capacity;
import org.breakwater.engine.messages.Price;
import org.jspecify.annotations.Nullable;

/**
 * One side of a complex book, by price and then by time (C8). An order is out of it while its terms change.
 *
 * <p>It has a lane for market orders and one for limit orders, each with and without Do Not Trade Through. If the first
 * in a lane cannot trade, nor can any behind it there, so nobody need be passed over one by one.
 */
public final class ComplexQueue {
    static final int LANES = 4;

    /** Market orders wait here for an opening, ahead of every price. */
    private static final long AT_MARKET = Long.MIN_VALUE;

    private static final Comparator<ComplexOrder> BEST =
            Comparator.comparingLong(ComplexQueue::keyOf).thenComparingLong(each -> each.order.priority());

    private record Place(int lane, long key, long priority) implements Comparable<Place> {
        static Place in(int lane, @Nullable ComplexOrder order) {
            return order == null
                    ? new Place(lane, AT_MARKET, -1)
                    : new Place(lane, keyOf(order), order.order.priority());
        }

        @Override
        public int compareTo(Place other) {
            return lane != other.lane
                    ? lane - other.lane
                    : key != other.key ? Long.compare(key, other.key) : Long.compare(priority, other.priority);
        }
    }

    /** The orders at one net price. Its sizes are in units. */
    public static final class PriceLevel {
        private final long price;
        private long size;
        private long customerSize;
        private long professionalSize;
        private long dnttSize;

        private PriceLevel(long price) {
            this.price = price;
        }

        public long price() {
            return price;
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

    private final NavigableMap<Place, ComplexOrder> orders = new TreeMap<>();
    private final NavigableMap<Long, PriceLevel> levels = new TreeMap<>();
    private final NavigableSet<ComplexOrder> forOpening = new TreeSet<>(BEST);

    /** Kept at hand, since every move of a leg may ask for it. */
    private long bestLimit = Price.NONE;

    /** Those that have a limit, best first. */
    public Stream<PriceLevel> levels() {
        return levels.tailMap(AT_MARKET, false).values().stream();
    }

    static int laneOf(ComplexOrder order) {
        return (order.isMarket() ? 0 : 2) + (order.dntt ? 1 : 0);
    }

    Stream<ComplexOrder> orders() {
        return orders.values().stream().sorted(BEST);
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
        return behind(null);
    }

    /** The order itself may have left. */
    @Nullable
    ComplexOrder behind(@Nullable ComplexOrder order) {
        List<ComplexOrder> heads = headsBehind(order, order, order, order);
        return heads.isEmpty() ? null : heads.get(0);
    }

    /** The first of each lane, best first. */
    List<ComplexOrder> heads() {
        return headsBehind(new ComplexOrder[LANES]);
    }

    /** The same, leaving out of each lane the order that is given for it, and all that are ahead of that. */
    List<ComplexOrder> headsBehind(@Nullable ComplexOrder... passed) {
        List<ComplexOrder> heads = new ArrayList<>(LANES);
        for (int lane = 0; lane < LANES && !orders.isEmpty(); lane++) {
            Map.Entry<Place, ComplexOrder> next = orders.higherEntry(Place.in(lane, passed[lane]));
            if (next != null && next.getKey().lane == lane) {
                heads.add(next.getValue());
            }
        }
        heads.sort(BEST);
        return heads;
    }

    void add(ComplexOrder order) {
        if (orders.put(Place.in(laneOf(order), order), order) != null) {
            throw new IllegalArgumentException("two complex orders have one place in their queue");
        }
        count(order, 1);
    }

    void remove(ComplexOrder order) {
        requireNonNull(orders.remove(Place.in(laneOf(order), order)));
        count(order, -1);
    }

    private void count(ComplexOrder order, int sign) {
        PriceLevel level = levels.computeIfAbsent(keyOf(order), key -> new PriceLevel(order.limit()));
        level.count(order, sign * order.units());
        if (level.size == 0) {
            levels.remove(keyOf(order));
        }
        if (order.isForOpening() && !forOpening.add(order)) {
            forOpening.remove(order);
        }
        bestLimit = levels.isEmpty() ? Price.NONE : levels.firstEntry().getValue().price;
    }

    private static long keyOf(ComplexOrder order) {
        return order.isMarket() ? AT_MARKET : -order.side().rank(order.limit());
    }
}
