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
    private static final int LEFT_BITS = 20;
    private static final long LEFT = (1 << LEFT_BITS) - 1;

    final Identifier badge;
    final Venue venue;
    final OptionClass underlying;
    /** Those that the market maker has set itself. */
    @Nullable
    Thresholds own;

    boolean purged;
    /** It is waiting to be looked at. */
    boolean hasMoved;

    /**
     * Oldest first, and four numbers for each: its time, its series, its size as its side ranks it, and the size that
     * the side had.
     */
    private LongArrayQueue executions = new LongArrayQueue();

    private final Registry<Series> listed;
    /** Told of how many executions have come, or gone if it is negative. */
    private final IntConsumer onCounted;

    /** For each side that has traded: all that it has, and in the low bits the size that its last trade left it. */
    private Long2LongHashMap sides = new Long2LongHashMap(0);

    private int mostSinceShrunk;
    private long calls;
    private long puts;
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
        reshare(series, side.rank(qty), (sideOf(series, side.rank(qty)) >>> LEFT_BITS) + qty, (available - qty) & LEFT);
        mostSinceShrunk = Math.max(mostSinceShrunk, size());
    }

    int size() {
        return executions.size() / 4;
    }

    long volume() {
        return volume;
    }

    void clear() {
        if (size() > 0) {
            onCounted.accept(-size());
            executions = new LongArrayQueue();
            sides = new Long2LongHashMap(0);
            mostSinceShrunk = 0;
            volume = delta = vega = calls = puts = 0;
        }
    }

    /** Drops the executions up to this time, and gives back the room of a busy moment that has passed. */
    void lapse(long through) {
        while (!executions.isEmpty() && executions.peekLong() <= through) {
            executions.pollLong();
            long series = executions.pollLong();
            long bought = executions.pollLong();
            long side = sideOf(series, bought);
            executions.pollLong();
            count(series, bought, -1);
            reshare(series, bought, (side >>> LEFT_BITS) - Math.abs(bought), side & LEFT);
        }
        if (mostSinceShrunk > 4 * size() + ALWAYS_ROOM_FOR) {
            LongArrayQueue smaller = new LongArrayQueue();
            executions.forEachLong(smaller::offerLong);
            executions = smaller;
            sides.compact();
            mostSinceShrunk = size();
        }
    }

    /** The first counter that is over its limit, as an event that lacks only whose it is. */
    @Nullable
    LimitPassed passed(Thresholds limits, long now) {
        lapse(now - limits.window());
        LimitPassed passed = over(
                Measure.PERCENTAGE, (Math.abs(calls) + Math.abs(puts) + PERCENT - 1) / PERCENT, limits.percentage());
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

    /** Takes the place of the share that a side of a series had until now. */
    private void reshare(long series, long bought, long traded, long left) {
        long key = 2 * series + (bought > 0 ? 0 : 1);
        long now = traded << LEFT_BITS | left;
        long more =
                Long.signum(bought) * (shareOf(now) - shareOf(traded == 0 ? sides.remove(key) : sides.put(key, now)));
        calls += isCall(series) ? more : 0;
        puts += isCall(series) ? 0 : more;
    }

    private long sideOf(long series, long bought) {
        return sides.get(2 * series + (bought > 0 ? 0 : 1));
    }

    /** All that a side has traded, over that and the size that its last trade left it. */
    private static long shareOf(long side) {
        long traded = side >>> LEFT_BITS;
        return traded == 0 ? 0 : 100 * PERCENT * traded / (traded + (side & LEFT));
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
