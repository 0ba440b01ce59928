package org.breakwater.cli.demo;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.agrona.CloseHelper;
import org.breakwater.ports.fix.FixClient;
import org.breakwater.ports.otto.OttoClient;
import org.breakwater.ports.sqf.SqfClient;
import org.breakwater.server.Server;

/** The simulated traders' sessions on the exchange's real ports. Closing this logs them all out. */
final class Connections implements AutoCloseable {
    private final Server server;
    private final List<AutoCloseable> open = new ArrayList<>();
    private final Set<String> ports = new HashSet<>();

    Connections(Server server) {
        this.server = server;
    }

    FixClient fix(Trader trader) throws IOException {
        return keep(
                new FixClient(addressOf("fix"), trader.port(), trader.venue().name(), passwordOf(trader)));
    }

    OttoClient otto(Trader trader, Consumer<byte[]> listener) throws IOException {
        return keep(
                new OttoClient(addressOf("otto"), trader.port(), passwordOf(trader), trader.identifier(), listener));
    }

    SqfClient sqf(Trader trader, Duration timeout) throws IOException {
        return keep(new SqfClient(
                addressOf("sqf"), trader.port(), passwordOf(trader), trader.identifier(), timeout, message -> {}));
    }

    void hangUp(SqfClient client) throws IOException {
        open.remove(client);
        client.close();
    }

    boolean uses(String port) {
        return ports.contains(port);
    }

    @Override
    public void close() {
        CloseHelper.quietCloseAll(open);
    }

    private <T extends AutoCloseable> T keep(T client) {
        open.add(client);
        return client;
    }

    private String passwordOf(Trader trader) {
        ports.add(trader.listedIn(server.exchange()).port());
        return server.passwords().lend(trader.port());
    }

    private InetSocketAddress addressOf(String service) {
        return requireNonNull(server.addresses().get(service), service);
    }
}
