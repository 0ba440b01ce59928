package org.breakwater.ports;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.breakwater.credentials.Passwords;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.ports.feeds.FeedPublisher;
import org.breakwater.ports.feeds.GlimpseService;
import org.breakwater.ports.feeds.MoldFeed;
import org.breakwater.ports.fix.FixService;
import org.breakwater.ports.fix.reports.FixPublisher;
import org.breakwater.ports.fix.routing.RoutePublisher;
import org.breakwater.ports.gateway.Connection;
import org.breakwater.ports.gateway.FeedSettings;
import org.breakwater.ports.gateway.Gateway;
import org.breakwater.ports.gateway.LinkSettings;
import org.breakwater.ports.gateway.Listen;
import org.breakwater.ports.gateway.PasswordChecker;
import org.breakwater.ports.link.AwayLink;
import org.breakwater.ports.otto.OttoPublisher;
import org.breakwater.ports.sqf.SqfPublisher;
import org.breakwater.sequencer.Exchange;
import org.breakwater.sequencer.output.Publisher;
import org.jspecify.annotations.Nullable;

/** The running ports, feeds and links of one exchange. Close them before the exchange. */
public final class Ports implements AutoCloseable {
    private static final String FEEDS = "feeds";

    private final Exchange exchange;
    private final PasswordChecker checker;
    private final Map<String, Gateway> gateways = new LinkedHashMap<>();
    private final Map<String, InetSocketAddress> addresses = new LinkedHashMap<>();

    private final Map<String, MoldFeed> feeds = new ConcurrentHashMap<>();
    private final Map<String, AwayLink> links = new ConcurrentHashMap<>();
    private final PortSettings settings;
    private boolean closed;

    private Ports(Exchange exchange, PortSettings settings, Passwords passwords) {
        this.exchange = exchange;
        this.settings = settings;
        this.checker = new PasswordChecker(passwords);
    }

    /** Returns once everything listens. The exchange must have been started with these settings' publishers. */
    public static Ports start(Exchange exchange, PortSettings settings, Passwords passwords) throws IOException {
        Ports ports = new Ports(exchange, settings, passwords);
        try {
            synchronized (ports) {
                exchange.aroundEachRoll(() -> ports.stop(true), ports::beginNextDay);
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

    /** By name, such as ISE.top. The map always has today's, and so does the next. */
    public Map<String, MoldFeed> feeds() {
        return Collections.unmodifiableMap(feeds);
    }

    public Map<String, AwayLink> links() {
        return Collections.unmodifiableMap(links);
    }

    @Override
    public synchronized void close() {
        closed = true;
        checker.close();
        stop(false);
    }

    private void beginDay() throws IOException {
        for (Protocol protocol : Protocol.values()) {
            listen(protocol, settings.listen().get(protocol.label()));
        }
        publish();
        link();
        serve();
    }

    /** A session lasts one day on every protocol, so each day's ports are new ones, at the same addresses. */
    private synchronized void beginNextDay() {
        try {
            if (!closed) {
                stop(true);
                beginDay();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The feeds go last, since the end of a session may take quotes away. */
    private synchronized void stop(boolean dayHasEnded) {
        Gateway last = gateways.remove(FEEDS);
        gateways.values().forEach(gateway -> gateway.stop(dayHasEnded));
        gateways.values().forEach(Gateway::close);
        gateways.clear();
        if (last != null) {
            last.stop(dayHasEnded);
            last.close();
        }
    }

    /** Each protocol has a thread, so that a flood on one cannot delay another's heartbeats. */
    private void listen(Protocol protocol, @Nullable Listen wanted) throws IOException {
        if (wanted == null) {
            return;
        }
        InetSocketAddress address = addresses.getOrDefault(protocol.label(), wanted.address());
        Gateway gateway = gateway(protocol.label());
        Function<Connection, Connection.Handler> accept =
                switch (protocol) {
                    case FIX -> gateway.add(new FixService(gateway, checker, today(FixPublisher.class)))::accept;
                    case OTTO -> gateway.add(today(OttoPublisher.class).serveOn(gateway, checker))::accept;
                    default -> gateway.add(today(SqfPublisher.class).serveOn(gateway, checker))::accept;
                };
        addresses.put(
                protocol.label(),
                bind(protocol.label(), address, () -> gateway.listen(new Listen(address, wanted.tls()), accept)));
    }

    private void publish() throws IOException {
        for (FeedSettings feed : settings.feeds()) {
            Gateway gateway = gateway(FEEDS);
            String name = feed.venue() + "." + feed.kind();
            FeedSettings same = new FeedSettings(
                    feed.venue(), feed.kind(), feed.to(), addresses.getOrDefault(name, feed.requests()), feed.via());
            MoldFeed sending =
                    bind(name, same.requests(), () -> today(FeedPublisher.class).serveOn(gateway, same));
            feeds.put(name, sending);
            addresses.put(name, sending.address());
            if (feed.glimpse().isPresent()) {
                serveGlimpse(name + ".glimpse", feed);
            }
        }
    }

    /** On a thread of its own, since it waits for the engine's. */
    private void serveGlimpse(String name, FeedSettings feed) throws IOException {
        Gateway gateway = gateway("glimpse");
        GlimpseService service = gateway.add(today(FeedPublisher.class).glimpseOn(gateway, feed));
        InetSocketAddress address = addresses.getOrDefault(name, feed.glimpse().orElseThrow());
        addresses.put(name, bind(name, address, () -> gateway.listen(new Listen(address), service::accept)));
    }

    private void link() throws IOException {
        for (LinkSettings link : settings.links()) {
            Gateway gateway = gateway("links");
            RoutePublisher pieces = exchange.publishers(RoutePublisher.class).stream()
                    .filter(each -> each.market().equals(link.market()))
                    .findFirst()
                    .orElseThrow();
            links.put(
                    link.market(),
                    gateway.add(bind(link.toString(), link.feed(), () -> new AwayLink(gateway, link, pieces))));
        }
    }

    private <P extends Publisher> P today(Class<P> kind) {
        return exchange.publishers(kind).get(0);
    }

    private void serve() {
        List<Gateway> all = List.copyOf(gateways.values());
        all.forEach(gateway -> gateway.startAmong(all));
        List<Gateway> members = Stream.of(Protocol.values())
                .map(protocol -> gateways.get(protocol.label()))
                .filter(Objects::nonNull)
                .toList();
        exchange.beforeEachTick(() -> members.forEach(Gateway::awaitRead));
    }

    private Gateway gateway(String name) throws IOException {
        Gateway gateway =
                gateways.containsKey(name) ? gateways.get(name) : new Gateway(name, exchange, settings.waitStrategy());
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
