package org.breakwater.ports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.breakwater.credentials.Passwords;
import org.breakwater.engine.Fixture;
import org.breakwater.journal.Durability;
import org.breakwater.ports.gateway.Listen;
import org.breakwater.sequencer.Exchange;

/** An exchange with every port and feed, on the fixture's day, that carries on from whatever is in its directory. */
final class Restarted implements AutoCloseable {
    final Exchange exchange;
    /** Of the replay that the start needed. */
    long replayed;

    private final WholeStreams streams = new WholeStreams("ISE", "GEMX", "NOM");
    private final Passwords passwords;
    private final Ports ports;

    Restarted(Path data) throws Exception {
        this(data, builder -> {});
    }

    Restarted(Path data, Consumer<Exchange.Builder> more) throws Exception {
        Listen any = new Listen(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
        PortSettings settings = new PortSettings(Map.of("fix", any, "otto", any, "sqf", any), streams.feeds, List.of());
        Exchange.Builder builder = Exchange.in(data)
                .durability(Durability.OS)
                .recordedTime(Fixture.START)
                .publishers(settings)
                .progress((task, total, work) -> {
                    replayed = total;
                    work.accept(done -> {});
                });
        more.accept(builder);
        exchange = builder.start();
        passwords = Passwords.beside(data.resolveSibling("exchange.yaml"));
        ports = Ports.start(exchange, settings, passwords);
    }

    /** Queue files are mostly holes, which this keeps. */
    static Path copy(Path folder, Path to) throws Exception {
        assertThat(new ProcessBuilder("cp", "-a", folder.toString(), to.toString())
                        .inheritIO()
                        .start()
                        .waitFor())
                .isZero();
        return to;
    }

    List<String> everythingSent() throws IOException {
        return streams.of(ports.addresses(), exchange, passwords);
    }

    @Override
    public void close() {
        try (streams;
                exchange) {
            ports.close();
        }
        exchange.stopped().join();
    }
}
