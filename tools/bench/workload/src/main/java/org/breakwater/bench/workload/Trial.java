package org.breakwater.bench.workload;

import java.lang.management.ManagementFactory;
import java.util.concurrent.Callable;
import java.util.stream.LongStream;

/** One side's run through the workload, in a JVM of its own. */
public interface Trial extends AutoCloseable {
    /** A workload with fewer messages is run again and again, each time on a fresh book. */
    int LEAST_MESSAGES = 3_000_000;

    /** Sends these messages, and returns once all have been answered. */
    void send(int from, int to);

    Tape tape();

    @Override
    void close();

    static Readings topRate(Workload workload, Callable<? extends Trial> fresh) throws Exception {
        return Warmed.run(() -> time(workload, fresh));
    }

    private static Readings time(Workload workload, Callable<? extends Trial> fresh) throws Exception {
        long nanos = 0;
        long bytes = 0;
        double messages = 0;
        Tape tape = new Tape();
        for (int sent = 0; sent < LEAST_MESSAGES; sent += workload.size()) {
            try (Trial trial = fresh.call()) {
                trial.send(0, workload.warmUp());
                System.gc();
                bytes -= allocatedByAllThreads();
                nanos -= System.nanoTime();
                trial.send(workload.warmUp(), workload.size());
                nanos += System.nanoTime();
                bytes += allocatedByAllThreads();
                messages += workload.size() - workload.warmUp();
                tape = trial.tape();
            }
        }
        return tape.readings().put("millions", 1e3 * messages / nanos).put("bytesPerMessage", bytes / messages);
    }

    private static long allocatedByAllThreads() {
        com.sun.management.ThreadMXBean threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        return LongStream.of(threads.getThreadAllocatedBytes(threads.getAllThreadIds()))
                .filter(bytes -> bytes > 0)
                .sum();
    }
}
