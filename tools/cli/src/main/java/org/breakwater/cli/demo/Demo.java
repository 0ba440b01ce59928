package org.breakwater.cli.demo;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.breakwater.cli.terminal.Progress;
import org.breakwater.console.access.User;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.input.DefineVenue;
import org.breakwater.engine.messages.input.Definition;
import org.breakwater.engine.reference.Port;
import org.breakwater.journal.Day;
import org.breakwater.journal.PrivateFiles;
import org.breakwater.replay.config.ExchangeFile;
import org.breakwater.replay.text.InputException;
import org.breakwater.sequencer.Exchange;
import org.breakwater.sequencer.SystemClock;
import org.breakwater.server.Addresses;
import org.breakwater.server.Invocation;
import org.breakwater.server.RunSettings;
import org.breakwater.server.Server;

/**
 * Runs an exchange with simulated traders on its ports, and a commentary from its journal.
 *
 * @param config a user's own exchange file, in place of the demo's
 */
public record Demo(
        Path data, Optional<Path> config, int nodeCount, long seed, long durationNanos, CompletableFuture<Void> stop) {
    /** Where the journal is, or one node's copy of it. Nobody was cast if it was stopped before they had logged in. */
    public record Recording(Path journal, Optional<Cast> cast) {}

    private static final long STEP_NANOS = 400 * Times.MILLISECOND;
    /** Every session ends at midnight, so the traders leave before it, and come back after. */
    private static final long BEFORE_MIDNIGHT_NANOS = 5 * Times.SECOND;

    private static final int MAX_LOGINS_SHOWN = 20;

    public Recording run() throws IOException {
        Path folder = data.resolve("demo");
        Path journal = nodeCount == 1 ? data : Nodes.folderOf(data, 1);
        boolean resumed = !Day.findIn(journal).isEmpty();
        if (resumed && !Files.isDirectory(folder)) {
            throw new InputException(data + " holds a journal that is not a demo's; give a new folder");
        }
        if (resumed && nodeCount > 1 && Files.exists(Nodes.folderOf(data, 5)) != (nodeCount == 5)) {
            throw new InputException(data + " holds a cluster of another size; give a new folder");
        }
        PrivateFiles.createFolders(folder);
        Path path = config.isPresent() ? config.get() : DemoExchange.writeIn(folder, SystemClock.today());
        ExchangeFile file = ExchangeFile.read(path);
        RunSettings settings = settingsOf(file);

        if (nodeCount == 1) {
            try (Server server = Server.start(new Invocation(path, data, true, true, Progress::show), file, settings)) {
                System.out.println("ready " + server.whereabouts());
                return new Recording(journal, trade(server, settings, resumed));
            }
        }
        try (Nodes nodes = new Nodes()) {
            nodes.start(path, file, settings, nodeCount, data);
            Optional<Server> leader = nodes.awaitLeader(stop);
            return new Recording(
                    journal, leader.isPresent() ? trade(leader.get(), settings, resumed) : Optional.empty());
        }
    }

    /** Nothing that a simulated trader sends may reach a real market, and nobody should have to wait for the open. */
    private RunSettings settingsOf(ExchangeFile file) {
        RunSettings asWritten = RunSettings.of(file);
        if (asWritten.tls().keySet().stream().anyMatch(service -> !service.equals(RunSettings.CONSOLE))) {
            throw new InputException(
                    "the demo's traders do not use TLS; give a copy of the file that has none on fix, otto and sqf");
        }
        if (!asWritten.links().isEmpty()) {
            System.err.println("breakwater: the file's links are not used, since the demo simulates the away markets");
        }
        for (Definition definition : file.definitions()) {
            if (definition instanceof DefineVenue venue && venue.open != Times.NONE) {
                System.err.println("breakwater: " + venue.name + "'s schedule is not used, so that it is open now");
                venue.zone = "";
                venue.preOpen = Times.NONE;
                venue.open = Times.NONE;
                venue.close = Times.NONE;
                venue.holidays = List.of();
                venue.earlyCloses = List.of();
            }
        }
        return config.isPresent()
                ? asWritten.asTestVenue()
                : asWritten.asTestVenue().onFreePorts();
    }

    /** The time counts from the first step. */
    private Optional<Cast> trade(Server server, RunSettings settings, boolean resumed) throws IOException {
        Exchange exchange = server.exchange();
        BooleanSupplier stopped = () -> stop.isDone() || exchange.stopped().isDone();
        Optional<Cast> cast = Optional.empty();
        for (long left = durationNanos;
                left > 0 && !stopped.getAsBoolean();
                LockSupport.parkNanos(left > 0 ? STEP_NANOS : 0)) {
            if (isNearMidnight(exchange)) {
                continue;
            }
            try (Connections connections = new Connections(server);
                    SimulatedMarket market = new SimulatedMarket(
                            exchange,
                            connections,
                            config.isPresent() ? Cast::added : Cast::ofTheDemo,
                            seed,
                            resumed || cast.isPresent())) {
                if (cast.isEmpty()) {
                    printLogins(server, settings, connections);
                    System.out.println("Trading " + market.describe() + ". Ctrl-C stops.");
                }
                cast = Optional.of(market.cast());
                while (left > 0 && !stopped.getAsBoolean() && !isNearMidnight(exchange)) {
                    long start = System.nanoTime();
                    market.step();
                    LockSupport.parkNanos(STEP_NANOS);
                    left -= System.nanoTime() - start;
                }
            }
        }
        return cast;
    }

    private static boolean isNearMidnight(Exchange exchange) {
        return !exchange.day()
                .name()
                .equals(Times.dateAt(exchange.now() + BEFORE_MIDNIGHT_NANOS).toString());
    }

    /** A password is lent for this run, except to a name that has its own in a user's exchange. */
    private void printLogins(Server server, RunSettings settings, Connections simulated) throws IOException {
        System.out.printf(
                "%nThe console is at %s://%s/%n",
                settings.tls().isEmpty() ? "http" : "https",
                Addresses.format(requireNonNull(server.addresses().get(RunSettings.CONSOLE))));
        for (User user :
                settings.users().values().stream().limit(MAX_LOGINS_SHOWN).toList()) {
            System.out.printf(
                    "  %-9s %-7s user %-12s password %s%n",
                    user.role().label(), user.firm(), user.name(), passwordOf(user.name(), server));
        }
        List<Port> free = server.exchange().reference().ports.listed().stream()
                .filter(port -> port.protocol() != Protocol.TICKET && !simulated.uses(port.name()))
                .limit(MAX_LOGINS_SHOWN)
                .toList();
        System.out.print(free.isEmpty() ? "" : "Your own programs can trade on these ports:\n");
        for (Port port : free) {
            System.out.printf(
                    "  %-9s %-7s port %-12s password %s%n",
                    port.protocol().label(), port.member(), port, passwordOf(port.name(), server));
        }
        System.out.println();
    }

    private String passwordOf(String name, Server server) throws IOException {
        return config.isPresent() && server.passwords().has(name)
                ? "(its own)"
                : server.passwords().lend(name);
    }
}
