package org.breakwater.cli.demo;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import org.breakwater.cli.Addresses;
import org.breakwater.cli.InitCommand;
import org.breakwater.cli.RunSettings;
import org.breakwater.cli.Server;
import org.breakwater.console.access.User;
import org.breakwater.engine.messages.Times;
import org.breakwater.journal.Day;
import org.breakwater.ports.gateway.Passwords;
import org.breakwater.replay.config.ExchangeFile;
import org.breakwater.replay.text.InputException;
import org.breakwater.sequencer.Exchange;

/** Runs the exchange that {@code init} writes, with traders on its ports and a commentary from its journal. */
public final class Demo {
    /** The id of the first order that is flashed, routed and stopped by its range. */
    public static final String FLASHED_ORDER = "big1";

    private static final long STEP_NANOS = 400 * Times.MILLISECOND;

    private Demo() {}

    public static void run(Path data, long durationNanos, CompletableFuture<Void> stop) throws IOException {
        Path settings = data.resolve("demo");
        boolean resumed = !Day.findIn(data).isEmpty();
        if (resumed && !Files.isDirectory(settings)) {
            throw new InputException(data + " holds a journal that is not a demo's; give a new folder");
        }
        Path config = InitCommand.copyResource("exchange.yaml", settings);
        ExchangeFile file = ExchangeFile.read(config);
        RunSettings run = RunSettings.of(file).onFreePorts();
        try (Server server = Server.start(config, file, run, data);
                Commentary commentary = new Commentary(server.exchange());
                Traders traders = new Traders(server, Passwords.beside(config), resumed)) {
            System.out.println(server.readyLine());
            printLogins(server, run, Passwords.beside(config));
            System.out.println("Trading XYZ Jan 2030 100 calls on ISE. Ctrl-C stops.");
            // Every session ends at midnight, and these traders do not come back.
            long midnight =
                    Exchange.midnightAfter(Exchange.dateAt(server.exchange().now()));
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
