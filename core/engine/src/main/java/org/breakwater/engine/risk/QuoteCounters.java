package org.breakwater.engine.risk;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.breakwater.engine.messages.Measure;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.event.LimitPassed;
import org.breakwater.engine.reference.Identifier;
import org.breakwater.engine.reference.OptionClass;
import org.breakwater.engine.reference.Series;
import org.breakwater.engine.reference.Thresholds;
import org.breakwater.engine.reference.Venue;
import org.jspecify.annotations.Nullable;

/** What one badge's quotes in one class, on one venue, have traded lately. */
final class QuoteCounters {
    record Key(Venue venue, Identifier badge, OptionClass underlying) {}

    record Execution(long time, Series series, Side side, int qty, int available) {}

    private record QuoteSide(Series series, Side side) {}

    /** Percentages are summed in millionths, each rounded down, so that only a true excess trips the limit. */
    private static final long PERCENT = 1_000_000;

    final Key key;
    final Deque<Execution> executions = new ArrayDeque<>();

    /** Those that the market maker has set itself. */
    @Nullable
    Thresholds own;

    boolean purged;

    QuoteCounters(Key key) {
        this.key = key;
    }

    /** The first counter that is over its limit, as an event that lacks only whose it is. */
    @Nullable
    LimitPassed passed(Thresholds limits, long now) {
        while (!executions.isEmpty() && executions.element().time <= now - limits.window()) {
            executions.remove();
        }
        long volume = 0;
        long vega = 0;
        long delta = 0;
        for (Execution each : executions) {
            volume += each.qty;
            vega += each.side.rank(each.qty);
            delta += each.side.rank(each.series.isCall() ? each.qty : -each.qty);
        }
        return Stream.of(
                        over(
                                Measure.PERCENTAGE,
                                limits.percentage() == 0 ? 0 : (percentage() + PERCENT - 1) / PERCENT,
                                limits.percentage()),
                        over(Measure.VOLUME, volume, limits.volume()),
                        over(Measure.DELTA, Math.abs(delta), limits.delta()),
                        over(Measure.VEGA, Math.abs(vega), limits.vega()))
                .flatMap(Optional::stream)
                .findFirst()
                .orElse(null);
    }

    /**
     * Of each side: all that it has traded, over the size that it had at its last trade and all that it had traded
     * before.
     */
    private long percentage() {
        Map<QuoteSide, long[]> tradedAndOffered = new LinkedHashMap<>();
        for (Execution each : executions) {
            long[] sizes = tradedAndOffered.computeIfAbsent(new QuoteSide(each.series, each.side), side -> new long[2]);
            sizes[1] = each.available + sizes[0];
            sizes[0] += each.qty;
        }
        long[] callsAndPuts = new long[2];
        tradedAndOffered.forEach((quote, sizes) ->
                callsAndPuts[quote.series.isCall() ? 0 : 1] += quote.side.rank(100 * PERCENT * sizes[0] / sizes[1]));
        return Math.abs(callsAndPuts[0]) + Math.abs(callsAndPuts[1]);
    }

    private static Optional<LimitPassed> over(Measure counter, long count, int max) {
        if (max == 0 || count <= max) {
            return Optional.empty();
        }
        LimitPassed passed = new LimitPassed();
        passed.counts = counter;
        passed.count = count;
        passed.max = max;
        return Optional.of(passed);
    }
}
