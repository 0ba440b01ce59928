package org.breakwater.server;

import static org.apiguardian.api.API.Status.STABLE;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;
import org.breakwater.replay.config.ExchangeFile;
import org.breakwater.replay.text.InputException;
import org.breakwater.sequencer.Exchange;
import org.breakwater.sequencer.ProgressMeter;

/** A whole exchange in this process, with the ports, feeds, links and console that its exchange file asks for. */
@API(status = STABLE)
public final class EmbeddedExchange implements AutoCloseable {
    private final Server server;
    private final Set<String> users;
    private final Map<String, String> passwords = new ConcurrentHashMap<>();

    private EmbeddedExchange(Server server, Set<String> users) {
        this.server = server;
        this.users = users;
    }

    /**
     * Starts it as {@code breakwater run --confirm} would, and returns once every port listens.
     *
     * @param data where the journal is kept; it carries on from whatever is there
     * @throws InputException if the file is wrong, or does not fit the journal
     * @throws JournalException if the journal is in use or damaged
     * @throws IOException if an address cannot be listened on
     */
    public static EmbeddedExchange start(Path exchangeFile, Path data) throws IOException {
        return start(exchangeFile, data, UnaryOperator.identity());
    }

    /**
     * Starts as {@link #start} does, but with each service under {@code listen} on a free loopback port, so that tests
     * can run side by side.
     */
    public static EmbeddedExchange startOnFreePorts(Path exchangeFile, Path data) throws IOException {
        return start(exchangeFile, data, RunSettings::onFreePorts);
    }

    /**
     * Where a service listens.
     *
     * @param service {@code fix}, {@code otto}, {@code sqf} or {@code console}
     */
    public InetSocketAddress address(String service) {
        InetSocketAddress address = server.addresses().get(service);
        if (address == null) {
            throw new IllegalArgumentException("nothing listens as '" + service + "'; the exchange file has "
                    + server.addresses().keySet());
        }
        return address;
    }

    /**
     * A password for a port or a console user. It is made at the first call, is written nowhere, and stands in for that
     * name's own password until this is closed.
     */
    public String password(String name) {
        if (!users.contains(name) && server.exchange().reference().ports.find(name) == null) {
            throw new IllegalArgumentException("there is no port or console user '" + name + "'");
        }
        return passwords.computeIfAbsent(name, server.passwords()::lend);
    }

    /** For inputs that come from no port, such as away quotes and operators' commands. Close this, and not that. */
    public Exchange exchange() {
        return server.exchange();
    }

    /** Hangs up on every client, takes a snapshot, and lets go of the journal. */
    @Override
    public void close() {
        server.close();
    }

    private static EmbeddedExchange start(Path exchangeFile, Path data, UnaryOperator<RunSettings> change)
            throws IOException {
        ExchangeFile file = ExchangeFile.read(exchangeFile);
        RunSettings settings = change.apply(RunSettings.of(file));
        if (settings.cluster().isPresent()) {
            throw new InputException(exchangeFile + " has a cluster section, and a cluster cannot be embedded");
        }
        return new EmbeddedExchange(
                Server.start(new Invocation(exchangeFile, data, false, true, ProgressMeter.NONE), file, settings),
                settings.users().keySet());
    }
}
