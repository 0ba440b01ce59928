package org.breakwater.engine.risk;

import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.agrona.collections.Long2LongHashMap;
import org.agrona.collections.LongArrayQueue;
import org.breakwater.engine.messages.Measure;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.event.LimitPassed;
import org.breakwater.engine.messages.saved.Saved;
import org.breakwater.engine.messages.saved.SavedExecution;
import org.breakwater.engine.reference.Identifier;
import org.breakwater.engine.reference.OptionClass;
import org.breakwater.engine.reference.Registry;
import org.breakwater.engine.reference.Series;
import org.breakwater.engine.reference.Thresholds;
import org.breakwater.engine.reference.Venue;
import org.jspecify.annotations.Nullable;

/** What one badge's quotes in one class, on one venue, have traded lately. */
final class QuoteCounters {
    /** Percentages are summed in millionths, each rounded down, so that only a true excess trips the limit. */
    private static final long PERCENT = 1_000_000;

    private static final int ALWAYS_ROOM_FOR = 256;

    final Identifier badge;
    final Venue venue;
    final OptionClass underlying;
    /** Those that the market maker has set itself. */
    @Nullable
    Thresholds own;

    boolean purged;

    /**
     * Oldest first, and four numbers for each: its time, its series, its size as its side ranks it, and the size that
     * the side had.
     */
    private LongArrayQueue executions = new LongArrayQueue();

    private final Registry<Series> listed;
    /** Told of each execution that comes, by 1, or goes, by -1. */
    private final IntConsumer onCounted;

    private int mostSinceShrunk;
    private long volume;
    private long delta;
    private long vega;

    QuoteCounters(
            Identifier badge, Venue venue, OptionClass underlying, Registry<Series> listed, IntConsumer onCounted) {
        this.onCounted = onCounted;
        this.badge = badge;
        this.venue = venue;
        this.underlying = underlying;
        this.listed = listed;
    }

    void add(long time, int series, Side side, int qty, int available) {
        executions.offerLong(time);
        executions.offerLong(series);
        executions.offerLong(side.rank(qty));
        executions.offerLong(available);
        count(series, side.rank(qty), 1);
        mostSinceShrunk = Math.max(mostSinceShrunk, size());
    }

    int size() {
        return executions.size() / 4;
    }

    long volume() {
        return volume;
    }

    void clear() {
        lapse(Long.MAX_VALUE);
    }

    /** Drops the executions up to this time, and gives back the room of a busy moment that has passed. */
    void lapse(long through) {
        while (!executions.isEmpty() && executions.peekLong() <= through) {
            executions.pollLong();
            count(executions.pollLong(), executions.pollLong(), -1);
            executions.pollLong();
        }
        if (mostSinceShrunk > 4 * size() + ALWAYS_ROOM_FOR) {
            LongArrayQueue smaller = new LongArrayQueue();
            executions.forEachLong(smaller::offerLong);
            executions = smaller;
            mostSinceShrunk = size();
        }
    }

    /**
     * The first counter that is over its limit, as an event that lacks only whose it is. The map is for its working.
     */
    @Nullable
    LimitPassed passed(Thresholds limits, long now, Long2LongHashMap sides) {
        lapse(now - limits.window());
        LimitPassed passed = limits.percentage() == 0
                ? null
                : over(Measure.PERCENTAGE, (percentage(sides) + PERCENT - 1) / PERCENT, limits.percentage());
        passed = passed != null ? passed : over(Measure.VOLUME, volume, limits.volume());
        passed = passed != null ? passed : over(Measure.DELTA, Math.abs(delta), limits.delta());
        return passed != null ? passed : over(Measure.VEGA, Math.abs(vega), limits.vega());
    }

    void saveExecutions(Consumer<Saved> out) {
        if (executions.isEmpty()) {
            return;
        }
        SavedExecution saved = new SavedExecution();
        saved.venue = venue.number();
        saved.identifier = badge.number();
        for (LongArrayQueue.LongIterator each = executions.iterator(); each.hasNext(); ) {
            saved.time = each.nextValue();
            saved.series = (int) each.nextValue();
            long bought = each.nextValue();
            saved.side = bought > 0 ? Side.BUY : Side.SELL;
            saved.qty = (int) Math.abs(bought);
            saved.available = (int) each.nextValue();
            out.accept(saved);
        }
    }

    private void count(long series, long bought, int sign) {
        onCounted.accept(sign);
        volume += sign * Math.abs(bought);
        vega += sign * bought;
        delta += sign * (isCall(series) ? bought : -bought);
    }

    /**
     * Of each side: all that it has traded, over the size that it had at its last trade and all that it had traded
     * before. Each execution therefore takes the place of the share that its side had until then.
     */
    private long percentage(Long2LongHashMap sides) {
        sides.clear();
        long calls = 0;
        long puts = 0;
        for (LongArrayQueue.LongIterator each = executions.iterator(); each.hasNext(); ) {
            each.nextValue();
            long series = each.nextValue();
            long bought = each.nextValue();
            long tradedKey = 4 * series + (bought > 0 ? 0 : 2);
            long before = Math.max(0, sides.get(tradedKey));
            long share = 100 * PERCENT * (before + Math.abs(bought)) / (each.nextValue() + before);
            long more = Long.signum(bought) * (share - Math.max(0, sides.put(tradedKey + 1, share)));
            sides.put(tradedKey, before + Math.abs(bought));
            calls += isCall(series) ? more : 0;
            puts += isCall(series) ? 0 : more;
        }
        return Math.abs(calls) + Math.abs(puts);
    }

    private boolean isCall(long series) {
        return listed.get((int) series).isCall();
    }

    private static @Nullable LimitPassed over(Measure counter, long count, int max) {
        if (max == 0 || count <= max) {
            return null;
        }
        LimitPassed passed = new LimitPassed();
        passed.counts = counter;
        passed.count = count;
        passed.max = max;
        return passed;
    }
}
