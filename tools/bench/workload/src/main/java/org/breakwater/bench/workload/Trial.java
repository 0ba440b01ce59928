package org.breakwater.bench.workload;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** One side's run through the workload, in a JVM of its own. */
public interface Trial extends AutoCloseable {
    /** Sends these messages, and returns once all have been answered. */
    void send(int from, int to);

    Tape tape();

    @Override
    void close();

    /** What a trial's process prints. */
    record Result(double perSecond, double bytesPerMessage, long trades, long hash) {
        public static Result parse(String line) {
            List<String> parts = List.of(line.strip().split(" ", -1));
            return new Result(
                    Double.parseDouble(parts.get(0)),
                    Double.parseDouble(parts.get(1)),
                    Long.parseLong(parts.get(2)),
                    Long.parseLong(parts.get(3)));
        }

        public String line() {
            return perSecond + " " + bytesPerMessage + " " + trades + " " + hash;
        }
    }

    /** Prints a trial's result. A failure on any thread ends the process, which the others would keep alive. */
    static void runAndPrint(Workload workload, Callable<Trial> fresh) throws Exception {
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> {
            System.err.println(thread.getName() + " failed: " + failure);
            Stream.of(failure.getStackTrace()).forEach(frame -> System.err.println("\tat " + frame));
            Runtime.getRuntime().halt(1);
        });
        System.out.println(measure(workload, fresh).line());
    }

    /** Runs a whole trial for the compiler's sake, and then times a fresh one after its own warm-up. */
    private static Result measure(Workload workload, Callable<Trial> fresh) throws Exception {
        try (Trial rehearsal = fresh.call()) {
            rehearsal.send(0, workload.warmUp());
            rehearsal.send(workload.warmUp(), workload.size());
        }
        try (Trial trial = fresh.call()) {
            trial.send(0, workload.warmUp());
            System.gc();
            long bytesBefore = allocatedByAllThreads();
            long start = System.nanoTime();
            trial.send(workload.warmUp(), workload.size());
            double seconds = (System.nanoTime() - start) / 1e9;
            double messages = workload.size() - workload.warmUp();
            return new Result(
                    messages / seconds,
                    (allocatedByAllThreads() - bytesBefore) / messages,
                    trial.tape().trades(),
                    trial.tape().hash());
        }
    }

    private static long allocatedByAllThreads() {
        com.sun.management.ThreadMXBean threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        return LongStream.of(threads.getThreadAllocatedBytes(threads.getAllThreadIds()))
                .filter(bytes -> bytes > 0)
                .sum();
    }
}
