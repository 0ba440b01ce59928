package org.breakwater.ports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.breakwater.engine.Fixture;
import org.breakwater.engine.codec.TextForm;
import org.breakwater.engine.messages.Price;
import org.breakwater.ports.fix.FixTrader;
import org.breakwater.ports.gateway.Passwords;
import org.breakwater.sequencer.DayReader;
import org.breakwater.sequencer.Exchange;

/** The fixture's exchange in this process, with its ports on loopback. */
public final class LiveExchange implements AutoCloseable {
    private final Path folder;
    private final Passwords passwords;
    private final Map<String, String> secrets = new HashMap<>();
    private final List<AutoCloseable> clients = new ArrayList<>();
    public Exchange exchange;
    public Ports ports;

    public LiveExchange(Path folder) throws Exception {
        this.folder = folder;
        passwords = Passwords.beside(folder.resolve("exchange.yaml"));
        start();
    }

    public String password(String port) throws IOException {
        if (!secrets.containsKey(port)) {
            secrets.put(port, passwords.generate(port));
        }
        return secrets.get(port);
    }

    public InetSocketAddress address(String protocol) {
        return ports.addresses().get(protocol);
    }

    public FixTrader fix(String port) throws IOException {
        String venue = port.endsWith("G") ? "GEMX" : port.endsWith("N") ? "NOM" : "ISE";
        return closing(new FixTrader(port, venue, password(port)));
    }

    public <C extends AutoCloseable> C closing(C client) {
        clients.add(client);
        return client;
    }

    public void restart() throws Exception {
        stop();
        start();
    }

    /** Each input so far with its events, as YAML. */
    public List<String> journal() {
        exchange.drain();
        List<String> lines = new ArrayList<>();
        TextForm text = new TextForm();
        try (DayReader reader = new DayReader(exchange.day())) {
            while (reader.next()) {
                lines.add(text.yaml(reader.input(), reader.reference()));
                reader.forEachEvent(event -> lines.add("> " + text.yaml(event, reader.reference())));
            }
        }
        return lines;
    }

    public void awaitInJournal(String start) {
        for (int attempt = 0;
                attempt < 400 && journal().stream().noneMatch(line -> line.startsWith(start));
                attempt++) {
            LockSupport.parkNanos(25_000_000);
        }
        assertThat(journal()).anyMatch(line -> line.startsWith(start), start);
    }

    @Override
    public void close() throws Exception {
        stop();
        for (AutoCloseable client : clients) {
            client.close();
        }
    }

    private void start() throws Exception {
        exchange = Exchange.in(folder.resolve("data"))
                .listing(Fixture.definitions(15 * Price.CENT))
                .start();
        InetSocketAddress any = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
        ports = Ports.start(exchange, Map.of("fix", any), passwords);
    }

    private void stop() {
        ports.close();
        exchange.close();
        exchange.stopped().join();
    }
}
