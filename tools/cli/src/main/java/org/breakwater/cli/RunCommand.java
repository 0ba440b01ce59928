package org.breakwater.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.breakwater.cli.terminal.ExitStatus;
import org.breakwater.cli.terminal.Progress;
import org.breakwater.cli.terminal.Stop;
import org.breakwater.replay.config.ExchangeFile;
import org.breakwater.replay.text.InputException;
import org.breakwater.server.Invocation;
import org.breakwater.server.NodeServer;
import org.breakwater.server.Rehearsal;
import org.breakwater.server.RunSettings;
import org.breakwater.server.Server;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "run",
        description =
                "Run the exchange. It recovers by itself, and prints a line starting 'ready' once every port listens. SIGHUP reloads the exchange file.",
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

    @Option(names = "--node", paramLabel = "N", description = "Run as this node of the file's cluster.")
    @Nullable
    Integer node;

    @Option(
            names = "--allow-clock-behind",
            description =
                    "Start though the system's clock is over a minute behind the journal. The exchange then goes on from the journal's time.")
    boolean allowClockBehind;

    @Option(
            names = "--confirm",
            description =
                    "Start though the exchange file cancels resting interest, turns TLS off, or withdraws a member, port, user or risk limit.")
    boolean confirm;

    private volatile Supplier<Optional<Server>> serving = Optional::empty;

    @Override
    public Integer call() throws IOException, InterruptedException {
        Stop.onDeathOfAnyThread();
        Stop.onHangUp(this::reload);
        Invocation invocation = new Invocation(config, data, allowClockBehind, confirm, Progress::show);
        ExchangeFile file = ExchangeFile.read(config);
        RunSettings settings = RunSettings.of(file);
        Warnings.ofExpiredSeries(file.reference()).ifPresent(LoggerFactory.getLogger(RunCommand.class)::warn);
        CompletableFuture<Void> signal = Stop.onSignal();
        if (node != null) {
            try (NodeServer server = new NodeServer(invocation, file, settings.onNode(node), node)) {
                serving = server::leading;
                server.serve(signal, System.out::println);
            }
        } else if (settings.cluster().isPresent()) {
            throw new InputException(config + " has a cluster section; say which node this is with --node");
        } else {
            try (Server server = Server.start(invocation, file, settings);
                    Rehearsal unused = new Rehearsal(server.exchange(), settings)) {
                serving = () -> Optional.of(server);
                System.out.println("ready " + server.whereabouts());
                server.awaitEnd(signal);
            }
        }
        return ExitStatus.FINE;
    }

    private void reload() {
        serving.get()
                .ifPresentOrElse(
                        server -> server.reload("SIGHUP"),
                        () -> LoggerFactory.getLogger(RunCommand.class)
                                .warn("Not reloaded: the exchange is still starting, or this node does not lead"));
    }
}
