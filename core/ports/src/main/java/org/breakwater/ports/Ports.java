package org.breakwater.ports;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.breakwater.credentials.Passwords;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.ports.feeds.MarketData;
import org.breakwater.ports.fix.FixService;
import org.breakwater.ports.gateway.Connection;
import org.breakwater.ports.gateway.Doorkeeper;
import org.breakwater.ports.gateway.FeedSettings;
import org.breakwater.ports.gateway.Gateway;
import org.breakwater.ports.gateway.LinkSettings;
import org.breakwater.ports.gateway.Listen;
import org.breakwater.ports.link.AwayLink;
import org.breakwater.ports.otto.Otto;
import org.breakwater.ports.soup.SoupPorts;
import org.breakwater.ports.soup.SoupService;
import org.breakwater.ports.sqf.Sqf;
import org.breakwater.sequencer.Exchange;
import org.jspecify.annotations.Nullable;

/** The running ports, feeds and links of one exchange. Close them before the exchange. */
public final class Ports implements AutoCloseable {
    private final Exchange exchange;
    private final Doorkeeper doorkeeper;
    private final Map<String, Gateway> gateways = new LinkedHashMap<>();
    private final Map<String, InetSocketAddress> addresses = new LinkedHashMap<>();

    private final Map<String, Listen> listen;
    private final List<FeedSettings> feeds;
    private final List<LinkSettings> links;
    private boolean closed;

    private Ports(
            Exchange exchange,
            Map<String, Listen> listen,
            List<FeedSettings> feeds,
            List<LinkSettings> links,
            Passwords passwords) {
        this.exchange = exchange;
        this.listen = listen;
        this.feeds = feeds;
        this.links = links;
        this.doorkeeper = new Doorkeeper(passwords);
    }

    /** Returns once everything named has caught up with the journal, and listens. */
    public static Ports start(
            Exchange exchange,
            Map<String, Listen> listen,
            List<FeedSettings> feeds,
            List<LinkSettings> links,
            Passwords passwords)
            throws IOException {
        Ports ports = new Ports(exchange, listen, feeds, links, passwords);
        try {
            synchronized (ports) {
                exchange.aroundEachRoll(ports::endDay, ports::beginNextDay);
                ports.beginDay();
            }
            return ports;
        } catch (IOException | RuntimeException e) {
            ports.close();
            throw e;
        }
    }

    /** Where each protocol and each feed's re-request server listens, with any port that the system chose. */
    public synchronized Map<String, InetSocketAddress> addresses() {
        return new LinkedHashMap<>(addresses);
    }

    @Override
    public synchronized void close() {
        closed = true;
        doorkeeper.close();
        endDay();
    }

    private void beginDay() throws IOException {
        for (Protocol protocol : Protocol.values()) {
            listen(protocol, listen.get(protocol.label()));
        }
        publish();
        link();
        serve();
    }

    /** A session lasts one day on every protocol, so each day's ports are new ones, at the same addresses. */
    private synchronized void beginNextDay() {
        try {
            if (!closed) {
                endDay();
                beginDay();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private synchronized void endDay() {
        gateways.values().forEach(Gateway::close);
        gateways.clear();
    }

    /** Each protocol has a thread, so that a flood on one cannot delay another's heartbeats. */
    private void listen(Protocol protocol, @Nullable Listen wanted) throws IOException {
        if (wanted == null) {
            return;
        }
        InetSocketAddress address = addresses.getOrDefault(protocol.label(), wanted.address());
        Gateway gateway = gateway(protocol.label());
        Function<Connection, Connection.Handler> accept;
        if (protocol == Protocol.FIX) {
            accept = gateway.add(new FixService(gateway, doorkeeper))::accept;
        } else {
            SoupPorts ports = new SoupPorts(gateway, protocol);
            accept = gateway.add(new SoupService(
                    gateway,
                    doorkeeper,
                    ports,
                    protocol == Protocol.OTTO ? new Otto(gateway, ports) : new Sqf(gateway, ports)))::accept;
        }
        addresses.put(
                protocol.label(),
                bind(protocol.label(), address, () -> gateway.listen(new Listen(address, wanted.tls()), accept)));
    }

    private void publish() throws IOException {
        if (!feeds.isEmpty()) {
            Gateway gateway = gateway("feeds");
            MarketData data = gateway.add(new MarketData(gateway));
            for (FeedSettings feed : feeds) {
                String name = feed.venue() + "." + feed.kind();
                FeedSettings same = new FeedSettings(
                        feed.venue(),
                        feed.kind(),
                        feed.to(),
                        addresses.getOrDefault(name, feed.requests()),
                        feed.via());
                addresses.put(name, bind(name, same.requests(), () -> data.open(same, exchange.directory())));
            }
        }
    }

    private void link() throws IOException {
        for (LinkSettings link : links) {
            Gateway gateway = gateway("links");
            gateway.add(bind(link.toString(), link.feed(), () -> new AwayLink(gateway, link, exchange.directory())));
        }
    }

    private void serve() {
        gateways.values().forEach(Gateway::start);
        List<Gateway> members = Stream.of(Protocol.values())
                .map(protocol -> gateways.get(protocol.label()))
                .filter(Objects::nonNull)
                .toList();
        exchange.beforeEachTick(() -> members.forEach(Gateway::awaitRead));
    }

    private Gateway gateway(String name) throws IOException {
        Gateway gateway = gateways.containsKey(name) ? gateways.get(name) : new Gateway(name, exchange);
        gateways.put(name, gateway);
        return gateway;
    }

    private interface Binding<T> {
        T bind() throws IOException;
    }

    private static <T> T bind(String name, InetSocketAddress address, Binding<T> binding) throws IOException {
        try {
            return binding.bind();
        } catch (IOException e) {
            throw new IOException(
                    name + " cannot listen on " + address.getHostString() + ":" + address.getPort() + ": "
                            + e.getMessage(),
                    e);
        }
    }
}
