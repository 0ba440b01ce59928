package org.breakwater.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.breakwater.engine.reference.BadDefinitionException;
import org.breakwater.ports.Ports;
import org.breakwater.ports.gateway.Passwords;
import org.breakwater.replay.config.Addresses;
import org.breakwater.replay.config.ExchangeFile;
import org.breakwater.replay.text.InputException;
import org.breakwater.sequencer.Exchange;

/** The exchange process: the sequencer, and the services that its file asks for. */
public record Server(Exchange exchange, Ports ports) implements AutoCloseable {
    public static Server start(Path config, ExchangeFile file, Path data) throws IOException {
        Exchange exchange;
        try {
            exchange = Exchange.in(data)
                    .durability(file.durability())
                    .listing(file.definitions())
                    .start();
        } catch (BadDefinitionException e) {
            throw new InputException(config + " does not fit the journal in " + data + ": " + e.getMessage());
        }
        try {
            return new Server(exchange, Ports.start(exchange, file.listen(), Passwords.beside(config)));
        } catch (IOException | RuntimeException e) {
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
    public void close() {
        try (exchange) {
            ports.close();
        }
        exchange.stopped().join();
    }
}
