package org.breakwater.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import org.breakwater.replay.config.ExchangeFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "run",
        description =
                "Run the exchange. It recovers by itself, and prints a line starting 'ready' once every port listens.",
        footer = "%nExample:%n  breakwater run --config my-exchange/exchange.yaml --data my-exchange/data")
final class RunCommand implements Callable<Integer> {
    @Option(names = "--config", required = true, paramLabel = "FILE", description = "The exchange file.")
    Path config = Path.of("");

    @Option(
            names = "--data",
            required = true,
            paramLabel = "DIR",
            description = "Where the journal is kept; made if it is missing.")
    Path data = Path.of("");

    @Override
    public Integer call() throws IOException {
        ExchangeFile file = ExchangeFile.read(config);
        CompletableFuture<Void> signal = Stop.onSignal();
        try (Server server = Server.start(config, file, RunSettings.of(file), data)) {
            System.out.println(server.readyLine());
            CompletableFuture.anyOf(
                            signal,
                            server.exchange().stopped(),
                            server.exchange().outOfRoom())
                    .exceptionally(reportedByClose -> server)
                    .join();
        }
        return Breakwater.FINE;
    }
}
