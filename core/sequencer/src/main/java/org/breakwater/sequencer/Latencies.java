package org.breakwater.sequencer;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.agrona.collections.LongArrayList;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.NewOrder;

/**
 * A histogram of the time from an order's submission until its answer may be sent. It costs nothing until it is
 * started.
 */
public final class Latencies {
    /** The buckets' upper bounds. One more takes the rest. */
    public static final List<Long> BOUNDS_NANOS = LongStream.of(
                    50, 100, 250, 500, 1_000, 2_500, 5_000, 10_000, 25_000, 50_000, 100_000, 250_000, 1_000_000,
                    5_000_000)
            .mapToObj(micros -> 1_000 * micros)
            .toList();

    private static final long UNTIMED = 0;

    private final long[] bounds =
            BOUNDS_NANOS.stream().mapToLong(bound -> bound).toArray();
    private final AtomicLongArray counts = new AtomicLongArray(bounds.length + 1);
    private final AtomicLong sumNanos = new AtomicLong();
    private final LongArrayList unanswered = new LongArrayList();
    private volatile boolean started;

    public void start() {
        started = true;
    }

    /** What {@link #onApplied} is to be given for an input that is submitted now. */
    public long arrival(Input input) {
        return started && input instanceof NewOrder ? System.nanoTime() : UNTIMED;
    }

    /** This and the next are for the engine's thread. */
    public void onApplied(long arrival) {
        if (arrival != UNTIMED) {
            unanswered.addLong(arrival);
        }
    }

    public void onAnswered() {
        long now = unanswered.isEmpty() ? 0 : System.nanoTime();
        for (int i = 0; i < unanswered.size(); i++) {
            long nanos = now - unanswered.getLong(i);
            int found = Arrays.binarySearch(bounds, nanos);
            int bucket = found < 0 ? -found - 1 : found;
            counts.lazySet(bucket, counts.get(bucket) + 1);
            sumNanos.lazySet(sumNanos.get() + nanos);
        }
        unanswered.clear();
    }

    public long[] counts() {
        return IntStream.range(0, counts.length()).mapToLong(counts::get).toArray();
    }

    public long sumNanos() {
        return sumNanos.get();
    }
}
