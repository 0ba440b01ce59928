package org.breakwater.server;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import org.breakwater.config.text.Yaml;
import org.breakwater.console.ConsoleSettings;
import org.breakwater.console.access.User;
import org.breakwater.console.board.Board;
import org.breakwater.engine.reference.Listing;
import org.breakwater.engine.reference.Registry;
import org.breakwater.journal.Durability;
import org.breakwater.ports.PortSettings;
import org.breakwater.ports.feeds.Mold;
import org.breakwater.ports.gateway.FeedSettings;
import org.breakwater.ports.gateway.LinkSettings;
import org.breakwater.ports.gateway.Listen;
import org.breakwater.replay.config.ExchangeFile;
import org.breakwater.replay.text.InputException;
import org.breakwater.sequencer.Exchange;
import org.breakwater.sequencer.WaitStrategy;
import org.breakwater.sequencer.output.Publisher;

/** The part of an exchange file that says how the process runs. None of it is journaled. */
public record RunSettings(
        Durability durability,
        WaitStrategy waitStrategy,
        long diskReserve,
        Map<String, InetSocketAddress> listen,
        List<FeedSettings> feeds,
        List<LinkSettings> links,
        Map<String, User> users,
        Map<String, SSLContext> tls,
        Optional<ClusterFile> cluster) {
    public static final String CONSOLE = "console";

    private static final List<String> SERVICES = List.of("fix", "otto", "sqf", CONSOLE);

    public static RunSettings of(ExchangeFile file) {
        Yaml root = file.root();
        List<FeedSettings> feeds = new ArrayList<>();
        root.find("feeds").ifPresent(venues -> venues.only(namesIn(file.reference().venues)));
        root.mapAt("feeds")
                .forEach((venue, kinds) -> kinds.only(FeedSettings.KINDS)
                        .map()
                        .forEach((kind, yaml) -> feeds.add(feed(venue, kind, yaml))));
        List<LinkSettings> links = new ArrayList<>();
        root.find("links").ifPresent(markets -> markets.only(namesIn(file.reference().markets)));
        root.mapAt("links").forEach((market, yaml) -> links.add(link(market, yaml)));
        return new RunSettings(
                root.find("durability")
                        .map(yaml -> yaml.as(text -> oneOf(Durability.values(), text)))
                        .orElse(Durability.SYNC),
                root.find("waitStrategy")
                        .map(yaml -> yaml.as(text -> oneOf(WaitStrategy.values(), text)))
                        .orElse(WaitStrategy.BLOCKING),
                root.find("diskReserve")
                        .map(yaml -> yaml.as(RunSettings::parseSize))
                        .orElse(Exchange.DISK_RESERVE),
                readListen(root),
                feeds,
                links,
                Users.in(file),
                readTls(root),
                root.find("cluster").map(yaml -> ClusterFile.of(yaml, readListen(root))));
    }

    PortSettings ports() {
        Map<String, Listen> ports = new LinkedHashMap<>();
        listen.forEach(
                (service, address) -> ports.put(service, new Listen(address, Optional.ofNullable(tls.get(service)))));
        return new PortSettings(ports, feeds, links, waitStrategy);
    }

    /** What writes the messages of each service that is on. */
    Publisher.Factory publishers() {
        return publishersWith(ports());
    }

    Publisher.Factory publishersWith(PortSettings ports) {
        return entry -> Stream.concat(ports.create(entry).stream(), console().map(web -> new Board(entry)).stream())
                .toList();
    }

    Optional<ConsoleSettings> console() {
        return Optional.ofNullable(listen.get(CONSOLE))
                .map(address -> new ConsoleSettings(address, users, Optional.ofNullable(tls.get(CONSOLE))));
    }

    /** These settings, on whatever loopback ports the system has free. */
    public RunSettings onFreePorts() {
        Map<String, InetSocketAddress> free = new LinkedHashMap<>(listen);
        free.replaceAll((service, address) -> Addresses.parse("0"));
        return new RunSettings(durability, waitStrategy, diskReserve, free, feeds, links, users, tls, cluster);
    }

    /** These settings with every service on, and no link to another market. Those that were off are on loopback. */
    public RunSettings asTestVenue() {
        Map<String, InetSocketAddress> all = new LinkedHashMap<>(listen);
        SERVICES.forEach(service -> all.putIfAbsent(service, Addresses.parse("0")));
        return new RunSettings(
                durability, waitStrategy, diskReserve, all, feeds, List.of(), users, tls, Optional.empty());
    }

    /** As one node of the file's cluster runs it. */
    public RunSettings onNode(int node) {
        return onNode(
                cluster.orElseThrow(() -> new InputException(
                        "node " + node + " is not listed: the exchange file has no cluster section")),
                node);
    }

    public RunSettings onNode(ClusterFile nodes, int node) {
        return new RunSettings(
                durability,
                waitStrategy,
                diskReserve,
                nodes.ownListenOf(node),
                feeds,
                links,
                users,
                tls,
                Optional.of(nodes));
    }

    private static Map<String, SSLContext> readTls(Yaml root) {
        root.find("tls").ifPresent(services -> services.only(SERVICES));
        Map<String, SSLContext> tls = new LinkedHashMap<>();
        root.mapAt("tls").forEach((service, yaml) -> tls.put(service, Secrets.tls(yaml)));
        return tls;
    }

    static Map<String, InetSocketAddress> readListen(Yaml root) {
        return readListen(root, Addresses::parse);
    }

    static Map<String, InetSocketAddress> readListen(Yaml root, Function<String, InetSocketAddress> parser) {
        root.find("listen").ifPresent(listen -> listen.only(SERVICES));
        Map<String, InetSocketAddress> listen = new LinkedHashMap<>();
        root.mapAt("listen").forEach((service, yaml) -> {
            InetSocketAddress address = yaml.as(parser);
            if (address.getPort() != 0 && listen.containsValue(address)) {
                throw yaml.error("another service already listens on " + yaml.text());
            }
            listen.put(service, address);
        });
        return listen;
    }

    private static FeedSettings feed(String venue, String kind, Yaml yaml) {
        Yaml to = yaml.only("to", "requests", "interface", "glimpse").get("to");
        yaml.find("glimpse")
                .filter(glimpse -> !kind.equals("top") && !kind.equals("depth"))
                .ifPresent(glimpse -> {
                    throw glimpse.error("only the top and depth feeds have a Glimpse");
                });
        List<InetSocketAddress> destinations =
                oneOrMore(to).map(RunSettings::destination).toList();
        InetSocketAddress requests = yaml.get("requests").as(Addresses::parse);
        for (InetSocketAddress destination : destinations) {
            if (!Mold.reaches(requests, destination.getAddress())) {
                throw to.error("the feed " + venue + "." + kind + " is sent from its requests address, "
                        + Addresses.format(requests) + ", which cannot reach " + Addresses.format(destination)
                        + "; give both as IPv4 or both as IPv6");
            }
        }
        return new FeedSettings(
                venue,
                kind,
                destinations,
                requests,
                via(yaml, destinations),
                yaml.find("glimpse").map(glimpse -> glimpse.as(Addresses::parse)));
    }

    private static LinkSettings link(String market, Yaml yaml) {
        yaml.only("feed", "from", "requests", "interface", "fix", "port", "venue", "passwordFile");
        InetSocketAddress feed = destination(yaml.get("feed"));
        InetSocketAddress requests = destination(yaml.get("requests"));

        List<InetAddress> from = yaml.find("from")
                .map(hosts -> oneOrMore(hosts)
                        .map(host ->
                                host.as(text -> Addresses.parse(text + ":0").getAddress()))
                        .toList())
                .orElse(List.of(requests.getAddress()));
        if (from.stream().noneMatch(host -> Mold.reaches(feed, host))) {
            throw yaml.error(
                    "the link " + market + " hears its feed on " + Addresses.format(feed)
                            + ", which its market cannot reach; give 'feed' and 'requests' (or 'from') both as IPv4 or both as IPv6");
        }
        return new LinkSettings(
                market,
                feed,
                requests,
                from,
                via(yaml, List.of(feed)),
                destination(yaml.get("fix")),
                yaml.get("port").as(RunSettings::compId),
                yaml.get("venue").as(RunSettings::compId),
                Secrets.password(yaml.get("passwordFile")));
    }

    private static Stream<Yaml> oneOrMore(Yaml yaml) {
        return yaml.isText() ? Stream.of(yaml) : yaml.list().stream();
    }

    private static InetSocketAddress destination(Yaml yaml) {
        InetSocketAddress address = yaml.as(Addresses::parse);
        if (address.getPort() == 0) {
            throw yaml.error("the other side must know this address, so its port cannot be 0");
        }
        return address;
    }

    /** Multicast must say which network it is for. */
    private static Optional<NetworkInterface> via(Yaml yaml, List<InetSocketAddress> addresses) {
        if (addresses.stream().noneMatch(address -> address.getAddress().isMulticastAddress())) {
            return Optional.empty();
        }
        Yaml name = yaml.get("interface");
        try {
            return Optional.of(Optional.ofNullable(NetworkInterface.getByName(name.text()))
                    .orElseThrow(() -> name.error("there is no network interface '" + name.text() + "'")));
        } catch (SocketException e) {
            throw name.error(String.valueOf(e.getMessage()));
        }
    }

    private static String compId(String text) {
        if (!text.matches("[!-~]{1,20}")) {
            throw new IllegalArgumentException("a CompID is 1 to 20 printable characters");
        }
        return text;
    }

    private static long parseSize(String text) {
        Matcher size = Pattern.compile("(?i)([1-9]\\d{0,5}) ?([MGT])i?B").matcher(text);
        if (!size.matches()) {
            throw new IllegalArgumentException("'" + text + "' is not a size, such as 512MiB or 2GiB");
        }
        return Long.parseLong(size.group(1))
                << (20 + 10 * "MGT".indexOf(size.group(2).toUpperCase(Locale.ROOT)));
    }

    private static <E extends Enum<E>> E oneOf(E[] choices, String text) {
        List<String> words = Stream.of(choices)
                .map(choice -> choice.name().toLowerCase(Locale.ROOT))
                .toList();
        int index = words.indexOf(text.toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw new IllegalArgumentException("'" + text + "' is not one of " + String.join(", ", words));
        }
        return choices[index];
    }

    private static List<String> namesIn(Registry<?> registry) {
        return registry.listed().stream().map(Listing::name).toList();
    }
}
