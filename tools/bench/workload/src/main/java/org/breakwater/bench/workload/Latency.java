package org.breakwater.bench.workload;

import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.locks.LockSupport;
import org.HdrHistogram.Histogram;

/**
 * Sends at a fixed rate, and times each answer from when its message was due, and not from when it was sent. A stall
 * then counts against every message that it held up.
 */
public final class Latency {
    /** Settling to the rate, which is not timed. */
    private static final double FIRST_SHARE = 0.2;

    private final Histogram nanos = new Histogram(3);
    private final CountDownLatch done = new CountDownLatch(1);
    private final double nanosApart;
    private final int count;
    private final long start = System.nanoTime();
    private int answered;

    private Latency(double perSecond, int count) {
        this.nanosApart = 1e9 / perSecond;
        this.count = count;
    }

    public static Readings at(double perSecond, Workload workload, Callable<Pipeline> fresh) throws Exception {
        return Warmed.run(() -> pass(perSecond, workload, fresh));
    }

    private static Readings pass(double perSecond, Workload workload, Callable<Pipeline> fresh) throws Exception {
        try (Pipeline pipeline = fresh.call()) {
            pipeline.send(0, workload.warmUp());
            System.gc();
            Histogram nanos =
                    new Latency(perSecond, workload.size() - workload.warmUp()).pace(pipeline, workload.warmUp());
            return pipeline.tape().readings().put("latency", nanos);
        }
    }

    private Histogram pace(Pipeline pipeline, int first) throws InterruptedException {
        pipeline.onAnswers(this::onAnswers);
        for (int sent = 0; sent < count; ) {
            // Spinning would take one of two cores from the side that is being measured.
            LockSupport.parkNanos(1);
            for (long now = System.nanoTime(); sent < count && due(sent) <= now; sent++) {
                pipeline.submit(first + sent);
            }
        }
        done.await();
        return nanos;
    }

    private void onAnswers(int more) {
        long now = System.nanoTime();
        for (int last = Math.min(count, answered + more); answered < last; answered++) {
            if (answered >= FIRST_SHARE * count) {
                nanos.recordValue(now - due(answered));
            }
        }
        if (answered == count) {
            done.countDown();
        }
    }

    private long due(int message) {
        return start + (long) (message * nanosApart);
    }
}
