package org.breakwater.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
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
        description =
                "Run a live exchange with simulated traders on its real ports: makers, customers and away markets, and scenes that show each protection.",
        footer =
                "%nExamples:%n  breakwater demo --for 10s%n  breakwater demo --config my-exchange/exchange.yaml --seed 7")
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

    @Option(
            names = "--config",
            paramLabel = "FILE",
            description =
                    "Simulate traders in this exchange file's series, and listen where it says, as a test venue for its members' programs.")
    @Nullable
    Path config;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "The same seed gives the same prices on the same date; 1 by default.")
    long seed = 1;

    @Override
    public Integer call() throws IOException {
        CompletableFuture<Void> end = Stop.onSignal();
        long nanos = durationNanos();
        if (nodes != 1 && nodes != 3 && nodes != 5) {
            throw new InputException("--nodes: a cluster has three or five nodes");
        }
        if (nodes != 1 && config != null) {
            throw new InputException("--config runs one exchange, and does not go with --nodes");
        }
        Demo.Recording recording = new Demo(
                        data != null ? data : Files.createTempDirectory("breakwater-demo-"),
                        Optional.ofNullable(config),
                        nodes,
                        seed,
                        nanos,
                        end)
                .run();
        Path folder = recording.journal();
        System.out.printf("%nThe session is recorded in %s. To look into it:%n", folder);
        List<String> commands = new ArrayList<>(List.of("verify DIR", "stats DIR", "report DIR --out report.html"));
        recording
                .cast()
                .ifPresent(cast -> cast.worthExplaining().forEach(flags -> commands.add("explain DIR " + flags)));
        commands.forEach(command -> System.out.println("  ./breakwater " + command.replace("DIR", folder.toString())));
        System.out.printf("To see it in a browser, and step through it:%n  ./breakwater review %s%n", folder);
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
