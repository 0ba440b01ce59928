package org.breakwater.server;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.breakwater.cluster.Node;
import org.breakwater.console.ConsoleSettings;
import org.breakwater.console.Reading;
import org.breakwater.console.WebConsole;
import org.breakwater.console.api.Reloading;
import org.breakwater.credentials.Passwords;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.reference.BadDefinitionException;
import org.breakwater.ports.Ports;
import org.breakwater.ports.feeds.MoldFeed;
import org.breakwater.ports.link.AwayLink;
import org.breakwater.replay.config.ExchangeFile;
import org.breakwater.replay.text.InputException;
import org.breakwater.sequencer.Exchange;
import org.breakwater.sequencer.ExchangeClock;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The exchange process: the sequencer, and the services that its file asks for. */
public final class Server implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Server.class);

    private final Exchange exchange;
    private final Reloader reloader;
    private final Passwords passwords;
    private final Map<String, InetSocketAddress> addresses = new LinkedHashMap<>();
    private @Nullable Ports ports;
    private @Nullable WebConsole console;

    private Server(Exchange exchange, Reloader reloader) {
        passwords = reloader.passwords();
        this.reloader = reloader;
        this.exchange = exchange;
    }

    public static Server start(Invocation invocation, ExchangeFile file, RunSettings settings) throws IOException {
        Path data = invocation.data();
        if (Files.exists(data.resolve(Node.FOLDER))) {
            throw new InputException(
                    data + " belongs to a node of a cluster; run it with --node, and a file that lists it");
        }
        Encrypted.requireKept(invocation, settings);
        try {
            FixedSections fixed = FixedSections.of(file);
            Exchange exchange = Exchange.in(data)
                    .durability(settings.durability())
                    .waitStrategy(settings.waitStrategy())
                    .diskReserve(settings.diskReserve())
                    .relisting(Revision.atStart(invocation, file))
                    .publishers(settings.publishers())
                    .progress(invocation.progress())
                    .mostBehind(invocation.mostBehind())
                    .start();
            return around(
                    exchange,
                    invocation,
                    settings,
                    settings.console(),
                    new Reloader(exchange, invocation, fixed, Optional.empty()));
        } catch (BadDefinitionException e) {
            throw invocation.misfit(e);
        }
    }

    /** Closes the exchange if a service cannot start. */
    static Server around(
            Exchange exchange,
            Invocation invocation,
            RunSettings settings,
            Optional<ConsoleSettings> web,
            Reloader reloader)
            throws IOException {
        Server server = new Server(exchange, reloader);
        try {
            Encrypted.remember(invocation, settings);
            server.serve(settings, web);
            return server;
        } catch (IOException | RuntimeException e) {
            server.close();
            throw e;
        }
    }

    public Exchange exchange() {
        return exchange;
    }

    public Passwords passwords() {
        return passwords;
    }

    /** Where each service listens, with any port that the system chose. */
    public Map<String, InetSocketAddress> addresses() {
        return Collections.unmodifiableMap(addresses);
    }

    /** The end of the line that scripts wait for. */
    public String whereabouts() {
        StringBuilder line = new StringBuilder();
        addresses.forEach((name, address) ->
                line.append(name).append('=').append(Addresses.format(address)).append(' '));
        return line + "journal=" + exchange.day().folder();
    }

    /** Waits until the exchange stops, or should be closed. */
    public void awaitEnd(CompletableFuture<Void> request) {
        CompletableFuture<Object> end = CompletableFuture.anyOf(request, exchange.stopped(), exchange.outOfRoom())
                .exceptionally(reportedByClose -> this);
        Thread waiter = Thread.currentThread();
        CompletableFuture<Void> unused = end.thenRun(() -> LockSupport.unpark(waiter));
        ClockWatch clock = new ClockWatch();
        while (!end.isDone()) {
            clock.look(ExchangeClock.skewOf(exchange.now()));
            reloader.matchPasswordsFile();
            LockSupport.parkNanos(Times.SECOND);
        }
    }

    /** As {@code ctl reload} does, for a caller who reads the log, and so can confirm nothing. */
    public void reload(String operator) {
        try {
            Reloading.Differences differences = reloader.reload(operator, false, false);
            differences.warnings().forEach(LOG::warn);
            if (!differences.needRestart().isEmpty()) {
                LOG.warn("These differ too, and need a restart: {}", String.join(", ", differences.needRestart()));
            }
        } catch (IllegalArgumentException e) {
            LOG.error("Not reloaded, and nothing was changed: {}", e.getMessage());
        } catch (IllegalStateException e) {
            LOG.warn("The reload was cut short: {}", e.getMessage());
        }
    }

    /** Throws what stopped the exchange, if a failure did. */
    @Override
    public void close() {
        try (exchange;
                Ports open = ports) {
            if (console != null) {
                console.close();
            }
        }
        exchange.stopped().join();
        if (exchange.outOfRoom().isDone()) {
            throw exchange.outOfRoom().join();
        }
    }

    private void serve(RunSettings settings, Optional<ConsoleSettings> web) throws IOException {
        reloader.readRoster();
        ports = Ports.start(exchange, settings.ports(), passwords);
        addresses.putAll(ports.addresses());

        if (web.isPresent()) {
            console =
                    WebConsole.start(exchange, web.get().with(reloader::users, readingsOf(ports), reloader), passwords);
            addresses.put(RunSettings.CONSOLE, console.address());
        }
    }

    Reloading reloading() {
        return reloader;
    }

    private static List<Reading> readingsOf(Ports ports) {
        Map<String, MoldFeed> feeds = ports.feeds();
        Map<String, AwayLink> links = ports.links();
        List<Reading> readings = new ArrayList<>();
        for (String feed : feeds.keySet()) {
            readings.add(new Reading(
                    "feed.lag.messages",
                    "Messages that a feed has yet to send",
                    "feed",
                    feed,
                    () -> requireNonNull(feeds.get(feed)).lag()));
            readings.add(new Reading(
                    Reading.FEED_UP,
                    "1 while the system takes a feed's packets for all of its addresses",
                    "feed",
                    feed,
                    () -> requireNonNull(feeds.get(feed)).isUp() ? 1 : 0));
        }
        for (String market : links.keySet()) {
            Supplier<AwayLink> link = () -> requireNonNull(links.get(market));
            readings.add(new Reading(
                    "link.up",
                    "1 while an away market can be both heard and routed to",
                    "market",
                    market,
                    () -> link.get().isUp() ? 1 : 0));
            readings.add(new Reading(
                    "link.lag.seconds",
                    "Time since an away market's feed was last heard in full",
                    "market",
                    market,
                    () -> link.get().lagNanos() / 1e9));
        }
        return readings;
    }
}
