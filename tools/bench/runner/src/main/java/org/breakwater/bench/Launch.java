package org.breakwater.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.breakwater.bench.workload.Readings;

/** The shipped jar, run on the exchange file that {@code init} writes. */
final class Launch {
    /** The compiler goes on working for a while after start-up. */
    private static final Duration SETTLING = Duration.ofSeconds(3);

    private static final Duration IDLE = Duration.ofSeconds(5);

    private Launch() {}

    /** Returns the exchange file, on ports that the system will choose. */
    private static Path init(Forks forks, Path scratch) throws IOException, InterruptedException {
        forks.breakwater("init", scratch.toString());
        Path config = scratch.resolve("exchange.yaml");
        Files.writeString(config, Files.readString(config).replaceAll("127\\.0\\.0\\.1:\\d+", "127.0.0.1:0"));
        return config;
    }

    static Readings measure(Forks forks, Path scratch) throws IOException, InterruptedException {
        Path config = init(forks, scratch);
        long start = System.nanoTime();
        Process run = forks.start(
                "run",
                "--config",
                config.toString(),
                "--data",
                scratch.resolve("data").toString());
        try {
            if (run.inputReader().lines().noneMatch(line -> line.startsWith("ready"))) {
                throw new IOException("the exchange did not start");
            }
            double ready = (System.nanoTime() - start) / 1e9;
            Thread.sleep(SETTLING.toMillis());
            long before = processorNanos(run);
            Thread.sleep(IDLE.toMillis());
            return new Readings()
                    .put("readySeconds", ready)
                    .put("idlePercent", 100.0 * (processorNanos(run) - before) / IDLE.toNanos());
        } finally {
            run.destroy();
            run.waitFor();
        }
    }

    private static long processorNanos(Process process) {
        return process.info().totalCpuDuration().orElseThrow().toNanos();
    }
}
