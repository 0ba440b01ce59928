package org.breakwater.cli.demo;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import org.breakwater.cli.InitCommand;
import org.breakwater.cli.terminal.Progress;
import org.breakwater.console.access.User;
import org.breakwater.credentials.Passwords;
import org.breakwater.engine.messages.Times;
import org.breakwater.journal.Day;
import org.breakwater.replay.config.ExchangeFile;
import org.breakwater.replay.text.InputException;
import org.breakwater.server.Addresses;
import org.breakwater.server.Invocation;
import org.breakwater.server.RunSettings;
import org.breakwater.server.Server;

/** Runs the exchange that {@code init} writes, with traders on its ports and a commentary from its journal. */
public final class Demo {
    /** The id of the first order that is flashed, routed and stopped by its range. */
    public static final String FLASHED_ORDER = "big1";

    private static final long STEP_NANOS = 400 * Times.MILLISECOND;

    private Demo() {}

    /** Returns the folder that holds the journal, or one node's copy of it. */
    public static Path run(Path data, int nodeCount, long durationNanos, CompletableFuture<Void> stop)
            throws IOException {
        Path settings = data.resolve("demo");
        Path journal = nodeCount == 1 ? data : Nodes.folderOf(data, 1);
        boolean resumed = !Day.findIn(journal).isEmpty();
        if (resumed && !Files.isDirectory(settings)) {
            throw new InputException(data + " holds a journal that is not a demo's; give a new folder");
        }
        if (resumed && nodeCount > 1 && Files.exists(Nodes.folderOf(data, 5)) != (nodeCount == 5)) {
            throw new InputException(data + " holds a cluster of another size; give a new folder");
        }
        Path config = InitCommand.copyResource("exchange.yaml", settings);
        ExchangeFile file = ExchangeFile.read(config);
        RunSettings run = RunSettings.of(file).onFreePorts();
        if (nodeCount == 1) {
            try (Server server = Server.start(new Invocation(config, data, true, Progress::show), file, run)) {
                System.out.println("ready " + server.whereabouts());
                trade(server, config, run, resumed, durationNanos, stop);
            }
            return journal;
        }
        try (Nodes nodes = new Nodes()) {
            nodes.start(config, file, nodeCount, data);
            Optional<Server> leader = nodes.awaitLeader(stop);
            if (leader.isPresent()) {
                trade(leader.get(), config, run, resumed, durationNanos, stop);
            }
        }
        return journal;
    }

    private static void trade(
            Server server,
            Path config,
            RunSettings run,
            boolean resumed,
            long durationNanos,
            CompletableFuture<Void> stop)
            throws IOException {
        try (Commentary commentary = new Commentary(server.exchange());
                Traders traders = new Traders(server, Passwords.beside(config), resumed)) {
            printLogins(server, run, Passwords.beside(config));
            System.out.println("Trading XYZ Jan 2030 100 calls on ISE. Ctrl-C stops.");
            // Every session ends at midnight, and these traders do not come back.
            long midnight = Times.midnightAfter(Times.dateAt(server.exchange().now()));
            long length = Math.min(durationNanos, midnight - server.exchange().now() - 2 * STEP_NANOS);
            long start = System.nanoTime();
            for (int step = 0;
                    System.nanoTime() - start < length
                            && !stop.isDone()
                            && !server.exchange().stopped().isDone();
                    step++) {
                traders.step(step);
                LockSupport.parkNanos(STEP_NANOS);
                commentary.catchUp();
            }
        }
    }

    /** The passwords are new at each start. */
    private static void printLogins(Server server, RunSettings run, Passwords passwords) throws IOException {
        InetSocketAddress console = server.addresses().get("console");
        if (console != null) {
            System.out.printf("%nThe console is at http://%s/%n", Addresses.format(console));
            for (User user : run.users().values()) {
                System.out.printf(
                        "  %-9s %-7s user %-12s password %s%n",
                        user.role().label(), user.firm(), user.name(), passwords.generate(user.name()));
            }
            System.out.println();
        }
    }
}
