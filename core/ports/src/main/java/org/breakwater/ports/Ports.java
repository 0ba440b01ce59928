package org.breakwater.ports;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.breakwater.ports.fix.FixService;
import org.breakwater.ports.gateway.Connection;
import org.breakwater.ports.gateway.Doorkeeper;
import org.breakwater.ports.gateway.Gateway;
import org.breakwater.ports.gateway.Passwords;
import org.breakwater.sequencer.Exchange;

/** The running ports of one exchange. Close them before the exchange. */
public final class Ports implements AutoCloseable {
    private final Exchange exchange;
    private final Doorkeeper doorkeeper;
    private final List<Gateway> gateways = new ArrayList<>();
    private final Map<String, InetSocketAddress> addresses = new LinkedHashMap<>();

    private Ports(Exchange exchange, Passwords passwords) {
        this.exchange = exchange;
        this.doorkeeper = new Doorkeeper(passwords);
    }

    /** Returns once each protocol named has caught up with the journal, and listens. */
    public static Ports start(Exchange exchange, Map<String, InetSocketAddress> listen, Passwords passwords)
            throws IOException {
        Ports ports = new Ports(exchange, passwords);
        try {
            ports.open(listen);
            return ports;
        } catch (IOException | RuntimeException e) {
            ports.close();
            throw e;
        }
    }

    /** Where each protocol listens, with any port that the system chose. */
    public Map<String, InetSocketAddress> addresses() {
        return Collections.unmodifiableMap(addresses);
    }

    @Override
    public void close() {
        doorkeeper.close();
        gateways.forEach(Gateway::close);
    }

    private void open(Map<String, InetSocketAddress> listen) throws IOException {
        InetSocketAddress fix = listen.get("fix");
        if (fix != null) {
            Gateway gateway = newGateway("fix");
            FixService service = new FixService(gateway, doorkeeper);
            gateway.add(service);
            bind(gateway, "fix", fix, service::accept);
        }
        gateways.forEach(Gateway::start);
        exchange.beforeEachTick(() -> gateways.forEach(Gateway::awaitRead));
    }

    private Gateway newGateway(String name) throws IOException {
        Gateway gateway = new Gateway(name, exchange);
        gateways.add(gateway);
        return gateway;
    }

    private void bind(
            Gateway gateway, String name, InetSocketAddress address, Function<Connection, Connection.Handler> protocol)
            throws IOException {
        try {
            addresses.put(name, gateway.listen(address, protocol));
        } catch (IOException e) {
            throw new IOException(
                    name + " cannot listen on " + address.getHostString() + ":" + address.getPort() + ": "
                            + e.getMessage(),
                    e);
        }
    }
}
