package org.breakwater.engine.auctions;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.agrona.collections.Int2ObjectHashMap;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.reference.Series;
import org.breakwater.engine.timers.Clock;
import org.jspecify.annotations.Nullable;

/** The Flashes that are running, by number and by series. */
final class RunningFlashes {
    private final Int2ObjectHashMap<Flash> byNumber = new Int2ObjectHashMap<>();
    private final Int2ObjectHashMap<Flash> oldestBySeries = new Int2ObjectHashMap<>();
    private final Deque<Flash> spare = new ArrayDeque<>();
    private final Clock clock;
    private final Consumer<Flash> onTimer;

    RunningFlashes(Clock clock, Consumer<Flash> onTimer) {
        this.clock = clock;
        this.onTimer = onTimer;
    }

    @Nullable
    Flash find(int number) {
        return byNumber.get(number);
    }

    /** Most of the time none is running, and then an order pays for one comparison. */
    @Nullable
    Flash oldestIn(Series series) {
        return byNumber.isEmpty() ? null : oldestBySeries.get(series.number());
    }

    void add(Order order, int number, long ends) {
        Flash flash = spare.isEmpty() ? new Flash(order, onTimer) : spare.pop();
        flash.number = number;
        flash.order = order;
        flash.ends = ends;
        flash.next = null;
        order.auction = number;
        Flash last = oldestIn(order.book.series);
        if (last == null) {
            oldestBySeries.put(order.book.series.number(), flash);
        } else {
            while (last.next != null) {
                last = last.next;
            }
            last.next = flash;
        }
        byNumber.put(number, flash);
        clock.start(flash);
    }

    void remove(Flash flash) {
        int series = flash.order.book.series.number();
        Flash before = requireNonNull(oldestBySeries.get(series));
        if (!before.equals(flash)) {
            while (!flash.equals(before.next)) {
                before = requireNonNull(before.next);
            }
            before.next = flash.next;
        } else if (flash.next != null) {
            oldestBySeries.put(series, flash.next);
        } else {
            oldestBySeries.remove(series);
        }
        byNumber.remove(flash.number);
        clock.stop(flash);
        flash.order.auction = 0;
        flash.responses.clear();
        spare.push(flash);
    }

    /** Oldest first. */
    List<Flash> all() {
        List<Flash> all = new ArrayList<>();
        byNumber.values().forEach(all::add);
        all.sort(Comparator.comparingInt(flash -> flash.number));
        return all;
    }
}
