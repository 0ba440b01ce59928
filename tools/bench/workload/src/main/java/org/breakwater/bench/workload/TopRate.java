package org.breakwater.bench.workload;

import java.lang.management.ManagementFactory;
import java.util.concurrent.Callable;
import java.util.stream.LongStream;

/** Sends a workload as fast as it is answered. */
public final class TopRate {
    private TopRate() {}

    public static Readings of(Workload workload, Callable<Pipeline> fresh) throws Exception {
        return Warmed.run(() -> pass(workload, fresh));
    }

    private static Readings pass(Workload workload, Callable<Pipeline> fresh) throws Exception {
        try (Pipeline pipeline = fresh.call()) {
            pipeline.send(0, workload.warmUp());
            System.gc();
            long bytes = allocatedByAllThreads();
            long start = System.nanoTime();
            pipeline.send(workload.warmUp(), workload.size());
            long nanos = System.nanoTime() - start;
            double messages = workload.size() - workload.warmUp();
            return pipeline.tape()
                    .readings()
                    .put("millions", 1e3 * messages / nanos)
                    .put("bytesPerMessage", (allocatedByAllThreads() - bytes) / messages);
        }
    }

    private static long allocatedByAllThreads() {
        com.sun.management.ThreadMXBean threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        return LongStream.of(threads.getThreadAllocatedBytes(threads.getAllThreadIds()))
                .filter(bytes -> bytes > 0)
                .sum();
    }
}
