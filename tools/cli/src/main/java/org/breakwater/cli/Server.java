package org.breakwater.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.breakwater.engine.reference.BadDefinitionException;
import org.breakwater.ports.Ports;
import org.breakwater.ports.gateway.Passwords;
import org.breakwater.replay.config.ExchangeFile;
import org.breakwater.replay.text.InputException;
import org.breakwater.sequencer.Exchange;

/** The exchange process: the sequencer, and the services that its file asks for. */
public record Server(Exchange exchange, Ports ports, ControlSocket control) implements AutoCloseable {
    public static Server start(Path config, ExchangeFile file, RunSettings settings, Path data) throws IOException {
        Exchange exchange;
        try {
            exchange = Exchange.in(data)
                    .durability(settings.durability())
                    .listing(file.definitions())
                    .start();
        } catch (BadDefinitionException e) {
            throw new InputException(config + " does not fit the journal in " + data + ": " + e.getMessage());
        }
        Ports ports = null;
        try {
            ports = Ports.start(
                    exchange, settings.listen(), settings.feeds(), settings.links(), Passwords.beside(config));
            return new Server(exchange, ports, new ControlSocket(exchange, data));
        } catch (IOException | RuntimeException e) {
            if (ports != null) {
                ports.close();
            }
            exchange.close();
            throw e;
        }
    }

    /** The line that scripts wait for. */
    public String readyLine() {
        StringBuilder line = new StringBuilder("ready");
        ports.addresses()
                .forEach((name, address) ->
                        line.append(' ').append(name).append('=').append(Addresses.format(address)));
        return line + " journal=" + exchange.day().folder();
    }

    /** Throws what stopped the exchange, if a failure did. */
    @Override
    public void close() throws IOException {
        try (exchange;
                ports) {
            control.close();
        }
        exchange.stopped().join();
    }
}
