package org.breakwater.server;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.breakwater.cluster.Node;
import org.breakwater.console.ConsoleSettings;
import org.breakwater.console.WebConsole;
import org.breakwater.credentials.Passwords;
import org.breakwater.engine.reference.BadDefinitionException;
import org.breakwater.ports.Ports;
import org.breakwater.replay.config.ExchangeFile;
import org.breakwater.replay.text.InputException;
import org.breakwater.sequencer.Exchange;
import org.breakwater.sequencer.ProgressMeter;
import org.jspecify.annotations.Nullable;

/** The exchange process: the sequencer, and the services that its file asks for. */
public final class Server implements AutoCloseable {
    private final Exchange exchange;
    private final Map<String, InetSocketAddress> addresses = new LinkedHashMap<>();
    private @Nullable Ports ports;
    private @Nullable WebConsole console;

    private Server(Exchange exchange) {
        this.exchange = exchange;
    }

    public static Server start(Path config, ExchangeFile file, RunSettings settings, Path data, ProgressMeter progress)
            throws IOException {
        if (Files.exists(data.resolve(Node.FOLDER))) {
            throw new InputException(
                    data + " belongs to a node of a cluster; run it with --node, and a file that lists it");
        }
        try {
            Exchange exchange = Exchange.in(data)
                    .durability(settings.durability())
                    .waitStrategy(settings.waitStrategy())
                    .diskReserve(settings.diskReserve())
                    .listing(file.definitions())
                    .publishers(settings.publishers())
                    .progress(progress)
                    .start();
            return around(exchange, config, settings, settings.console());
        } catch (BadDefinitionException e) {
            throw misfit(config, data, e);
        }
    }

    /** Closes the exchange if a service cannot start. */
    static Server around(Exchange exchange, Path config, RunSettings settings, Optional<ConsoleSettings> web)
            throws IOException {
        Server server = new Server(exchange);
        try {
            server.serve(settings, web, Passwords.beside(config));
            return server;
        } catch (IOException | RuntimeException e) {
            server.close();
            throw e;
        }
    }

    static InputException misfit(Path config, Path data, BadDefinitionException cause) {
        return new InputException(config + " does not fit the journal in " + data + ": " + cause.getMessage());
    }

    public Exchange exchange() {
        return exchange;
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
        CompletableFuture.anyOf(request, exchange.stopped(), exchange.outOfRoom())
                .exceptionally(reportedByClose -> this)
                .join();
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

    private void serve(RunSettings settings, Optional<ConsoleSettings> web, Passwords passwords) throws IOException {
        ports = Ports.start(exchange, settings.ports(), passwords);
        addresses.putAll(ports.addresses());

        if (web.isPresent()) {
            console = WebConsole.start(exchange, web.get(), passwords);
            addresses.put(RunSettings.CONSOLE, console.address());
        }
    }
}
