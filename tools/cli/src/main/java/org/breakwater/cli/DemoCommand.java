package org.breakwater.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.breakwater.cli.demo.Demo;
import org.breakwater.cli.terminal.ExitStatus;
import org.breakwater.cli.terminal.Stop;
import org.breakwater.engine.messages.Times;
import org.breakwater.replay.text.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "demo",
        description = "Run a live exchange on loopback, with simulated traders on its real ports.",
        footer = "%nExample:%n  breakwater demo --for 10s")
final class DemoCommand implements Callable<Integer> {
    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "Where to keep the journal; a new temporary folder by default.")
    @Nullable
    Path data;

    @Option(names = "--for", paramLabel = "10s", description = "How long to run; until Ctrl-C by default.")
    @Nullable
    String duration;

    @Option(names = "--nodes", paramLabel = "3", description = "Run a cluster of 3 or 5 nodes, each in DIR/node-N.")
    int nodes = 1;

    @Override
    public Integer call() throws IOException {
        CompletableFuture<Void> end = Stop.onSignal();
        long nanos = durationNanos();
        if (nodes != 1 && nodes != 3 && nodes != 5) {
            throw new InputException("--nodes: a cluster has three or five nodes");
        }
        Path folder = Demo.run(data != null ? data : Files.createTempDirectory("breakwater-demo-"), nodes, nanos, end);
        System.out.printf("%nThe session is recorded in %s. To look into it:%n", folder);
        Stream.of(
                        "verify DIR",
                        "explain DIR --port AFIX --order " + Demo.FLASHED_ORDER,
                        "explain DIR --port MSQF",
                        "explain DIR --identifier ALFA",
                        "report DIR --out report.html")
                .forEach(command -> System.out.println("  ./breakwater " + command.replace("DIR", folder.toString())));
        return ExitStatus.FINE;
    }

    private long durationNanos() {
        try {
            return duration == null ? Long.MAX_VALUE : Times.parseDuration(duration);
        } catch (IllegalArgumentException e) {
            throw new InputException("--for: " + e.getMessage());
        }
    }
}
