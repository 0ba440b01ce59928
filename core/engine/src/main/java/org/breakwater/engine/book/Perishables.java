package org.breakwater.engine.book;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.TimeInForce;
import org.breakwater.engine.reference.Identifier;
import org.jspecify.annotations.Nullable;

/**
 * The orders on one book that last only as long as its phase, so that a change of phase finds them without a search.
 */
public final class Perishables {
    private final NavigableSet<Order> addingOnly = new TreeSet<>(Comparator.comparingLong(Order::number));
    private final NavigableSet<Order> openingOnly = new TreeSet<>(Ranking::inBook);

    /** By badge, and then by side and price, at which a badge has one. */
    private final Map<Identifier, NavigableMap<Long, Order>> sweeps = new HashMap<>();

    static boolean includes(Order order) {
        return order.tif == TimeInForce.OPG || order.addLiquidity() != null;
    }

    /** The oldest add-liquidity-only order. */
    public @Nullable Order firstAddingOnly() {
        return addingOnly.isEmpty() ? null : addingOnly.first();
    }

    /** Bids first, and each side in the order of its queues. */
    public @Nullable Order firstOpeningOnly() {
        return openingOnly.isEmpty() ? null : openingOnly.first();
    }

    public boolean hasSweeps() {
        return !sweeps.isEmpty();
    }

    public @Nullable Order sweepAt(Identifier badge, Side side, long price) {
        NavigableMap<Long, Order> own = sweeps.get(badge);
        return own == null ? null : own.get(keyOf(side, price));
    }

    /** Of the Opening Sweeps of the badges that pass a test, in the same order. */
    public @Nullable Order firstSweepOf(Predicate<Identifier> badges) {
        return sweeps.entrySet().stream()
                .filter(own -> badges.test(own.getKey()))
                .map(own -> own.getValue().firstEntry().getValue())
                .min(Ranking::inBook)
                .orElse(null);
    }

    void add(Order order) {
        if (order.isOpeningSweep()) {
            sweeps.computeIfAbsent(order.identifier, badge -> new TreeMap<>())
                    .put(keyOf(order.side, order.price), order);
        }
        (order.tif == TimeInForce.OPG ? openingOnly : addingOnly).add(order);
    }

    /** A replace may have changed its time in force since it came. */
    void remove(Order order) {
        if (order.isOpeningSweep()) {
            sweeps.computeIfPresent(
                    order.identifier,
                    (badge, own) -> own.remove(keyOf(order.side, order.price), order) && own.isEmpty() ? null : own);
        }
        openingOnly.remove(order);
        addingOnly.remove(order);
    }

    /** Those of bids are negative. */
    private static long keyOf(Side side, long price) {
        return -side.rank(price);
    }
}
