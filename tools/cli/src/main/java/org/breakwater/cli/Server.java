package org.breakwater.cli;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.breakwater.console.ConsoleSettings;
import org.breakwater.console.WebConsole;
import org.breakwater.engine.reference.BadDefinitionException;
import org.breakwater.ports.Ports;
import org.breakwater.ports.gateway.Passwords;
import org.breakwater.replay.config.ExchangeFile;
import org.breakwater.replay.text.InputException;
import org.breakwater.sequencer.Exchange;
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

    public static Server start(Path config, ExchangeFile file, RunSettings settings, Path data) throws IOException {
        Server server;
        try {
            server = new Server(Exchange.in(data)
                    .durability(settings.durability())
                    .diskReserve(settings.diskReserve())
                    .listing(file.definitions())
                    .start());
        } catch (BadDefinitionException e) {
            throw new InputException(config + " does not fit the journal in " + data + ": " + e.getMessage());
        }
        try {
            server.serve(settings, Passwords.beside(config));
            return server;
        } catch (IOException | RuntimeException e) {
            server.close();
            throw e;
        }
    }

    public Exchange exchange() {
        return exchange;
    }

    /** Where each service listens, with any port that the system chose. */
    public Map<String, InetSocketAddress> addresses() {
        return Collections.unmodifiableMap(addresses);
    }

    /** The line that scripts wait for. */
    public String readyLine() {
        StringBuilder line = new StringBuilder("ready");
        addresses.forEach(
                (name, address) -> line.append(' ').append(name).append('=').append(Addresses.format(address)));
        return line + " journal=" + exchange.day().folder();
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

    private void serve(RunSettings settings, Passwords passwords) throws IOException {
        ports = Ports.start(exchange, settings.ports(), settings.feeds(), settings.links(), passwords);
        addresses.putAll(ports.addresses());
        Optional<ConsoleSettings> web = settings.console();
        if (web.isPresent()) {
            console = WebConsole.start(exchange, web.get(), passwords);
            addresses.put(RunSettings.CONSOLE, console.address());
        }
    }
}
