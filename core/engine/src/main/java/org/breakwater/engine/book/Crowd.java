package org.breakwater.engine.book;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.breakwater.engine.reference.Identifier;
import org.jspecify.annotations.Nullable;

/** The indexes of a level that has too many orders to walk through. With them, a trade costs only what it fills. */
@SuppressWarnings("EnumOrdinal")
final class Crowd {
    private static final Ranking[] RANKINGS = Ranking.values();
    private static final Tally[] TALLIES = Tally.values();

    /** All of the level's orders, or one badge's. */
    private static final class Group {
        final NavigableSet<Order> oldestFirst = new TreeSet<>(Ranking::byAge);
        final long[] totals = new long[TALLIES.length];
    }

    private final Group all = new Group();
    private final Map<Identifier, Group> byBadge = new HashMap<>();
    private final List<NavigableSet<Order>> ranked =
            Stream.of(RANKINGS).<NavigableSet<Order>>map(TreeSet::new).toList();

    /** Returns the order that is just ahead of it. It has no size yet. */
    @Nullable
    Order join(Order order) {
        all.oldestFirst.add(order);
        if (order.identifier.isBadge()) {
            byBadge.computeIfAbsent(order.identifier, badge -> new Group())
                    .oldestFirst
                    .add(order);
        }
        return all.oldestFirst.lower(order);
    }

    /** It has no size any more. */
    void leave(Order order) {
        all.oldestFirst.remove(order);
        Group own = byBadge.get(order.identifier);
        if (own != null && own.oldestFirst.remove(order) && own.oldestFirst.isEmpty()) {
            byBadge.remove(order.identifier);
        }
    }

    /** Its sizes are about to change. */
    void uncount(Order order) {
        count(order, -1);
        for (int i = 0; i < RANKINGS.length && order.resting > 0; i++) {
            ranked.get(i).remove(order);
        }
    }

    void count(Order order) {
        count(order, 1);
        for (Ranking ranking : RANKINGS) {
            if (order.resting > 0 && ranking.includes(order)) {
                ranked.get(ranking.ordinal()).add(order);
            }
        }
    }

    @Nullable
    Order first(Ranking ranking) {
        NavigableSet<Order> orders = ranked.get(ranking.ordinal());
        return orders.isEmpty() ? null : orders.first();
    }

    @Nullable
    Order oldestOf(Identifier badge) {
        return groupsOf(badge)
                .map(group -> group.oldestFirst.first())
                .min(Ranking::byAge)
                .orElse(null);
    }

    long newestPriorityOf(Identifier badge) {
        return groupsOf(badge)
                .mapToLong(group -> group.oldestFirst.last().priority)
                .reduce(0, Math::max);
    }

    long total(Tally tally) {
        return all.totals[tally.ordinal()];
    }

    long totalOf(Identifier badge, Tally tally) {
        return groupsOf(badge).mapToLong(group -> group.totals[tally.ordinal()]).sum();
    }

    private Stream<Group> groupsOf(Identifier badge) {
        return byBadge.entrySet().stream()
                .filter(entry -> badge.isSelf(entry.getKey()))
                .map(Map.Entry::getValue);
    }

    private void count(Order order, long sign) {
        Group own = byBadge.get(order.identifier);
        for (Tally tally : TALLIES) {
            all.totals[tally.ordinal()] += sign * tally.of(order);
            if (own != null) {
                own.totals[tally.ordinal()] += sign * tally.of(order);
            }
        }
    }
}
