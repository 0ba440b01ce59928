package org.breakwater.server;

import static java.util.Objects.requireNonNull;

import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.breakwater.cluster.ClusterSettings;
import org.breakwater.config.text.Yaml;
import org.breakwater.engine.messages.Times;
import org.breakwater.replay.text.InputException;

/**
 * The {@code cluster} section of an exchange file.
 *
 * @param listen each node's addresses for members, with the file's own for any that it does not give
 */
public record ClusterFile(ClusterSettings settings, Map<Integer, Map<String, InetSocketAddress>> listen) {
    private static final int MAX_PORT = 65_535;

    static ClusterFile of(Yaml cluster, Map<String, InetSocketAddress> usual) {
        Yaml listed =
                cluster.only("nodes", "timeout", "packetSize", "compareFrom").get("nodes");
        SortedMap<Integer, InetSocketAddress> nodes = new TreeMap<>();
        Map<Integer, Map<String, InetSocketAddress>> listen = new TreeMap<>();
        Map<InetSocketAddress, Integer> taken = new HashMap<>();
        listed.map().values().forEach(node -> {
            int number = node.key().as(ClusterFile::parseNumber);
            InetSocketAddress address = addressOf(node.only("address", "listen").get("address"), nodes);
            nodes.put(number, address);
            Map<String, InetSocketAddress> own = new LinkedHashMap<>(usual);
            own.putAll(RunSettings.readListen(node, Addresses::parseEvenIfUnknown));
            own.forEach((service, where) -> {
                Integer other = where.getPort() == 0 ? null : taken.put(seenFromAfar(where, address), number);
                if (other != null) {
                    throw node.error("node " + number + "'s " + service + " would listen on " + Addresses.format(where)
                            + ", which node " + other + " uses already; give each node a 'listen' of its own");
                }
            });
            listen.put(number, own);
        });
        if (nodes.size() != 3 && nodes.size() != 5) {
            throw listed.error("a cluster has three or five nodes, and this has " + nodes.size()
                    + (nodes.size() % 2 == 0 ? "; an even count survives no more losses than one node fewer" : ""));
        }
        Duration timeout = cluster.find("timeout")
                .map(yaml -> yaml.as(ClusterFile::parseTimeout))
                .orElse(ClusterSettings.USUAL_TIMEOUT);
        long compareFrom = cluster.find("compareFrom")
                .map(yaml -> yaml.as(ClusterFile::parseSequence))
                .orElse(1L);
        OptionalInt packetSize = cluster.find("packetSize")
                .map(yaml -> OptionalInt.of(yaml.as(ClusterFile::parsePacketSize)))
                .orElse(OptionalInt.empty());
        return new ClusterFile(new ClusterSettings(nodes, timeout, compareFrom, packetSize), listen);
    }

    /** Where others reach a node's console, unless it has none or the system chooses its port. */
    Optional<InetSocketAddress> consoleOf(int node) {
        return Optional.ofNullable(listenOf(node).get(RunSettings.CONSOLE))
                .filter(address -> address.getPort() != 0)
                .map(address ->
                        seenFromAfar(address, requireNonNull(settings.nodes().get(node))));
    }

    public Map<String, InetSocketAddress> listenOf(int node) {
        if (!listen.containsKey(node)) {
            throw new InputException("node " + node + " is not listed in the cluster section, which has "
                    + listen.keySet().stream().map(String::valueOf).collect(Collectors.joining(", ")));
        }
        return listen.get(node);
    }

    /** Where the node that is to run listens. Its own names must resolve. */
    Map<String, InetSocketAddress> ownListenOf(int node) {
        Map<String, InetSocketAddress> own = listenOf(node);
        try {
            Addresses.requireResolved(requireNonNull(settings.nodes().get(node)));
            own.values().forEach(Addresses::requireResolved);
            return own;
        } catch (IllegalArgumentException e) {
            throw new InputException("node " + node + " cannot listen: " + e.getMessage());
        }
    }

    /** A wildcard, or loopback, is another address on each machine. */
    private static InetSocketAddress seenFromAfar(InetSocketAddress address, InetSocketAddress node) {
        boolean ownToEach = is(address, InetAddress::isAnyLocalAddress)
                || (is(address, InetAddress::isLoopbackAddress) && !is(node, InetAddress::isLoopbackAddress));
        return ownToEach ? withPort(node, address.getPort()) : address;
    }

    private static InetSocketAddress addressOf(Yaml yaml, Map<Integer, InetSocketAddress> others) {
        InetSocketAddress address = yaml.as(Addresses::parseEvenIfUnknown);
        if (address.getPort() == 0
                || address.getPort() > MAX_PORT + 1 - ClusterSettings.PORTS
                || is(address, host -> host.isAnyLocalAddress() || host.isMulticastAddress())) {
            throw yaml.error("the other nodes must reach this address, so it needs a host of its own and the first of "
                    + ClusterSettings.PORTS + " ports");
        }
        if (address.getAddress() instanceof Inet6Address host && host.isLinkLocalAddress()) {
            throw yaml.error(
                    "a link-local IPv6 address means another thing on each machine; give the node a routable one");
        }
        others.forEach((other, theirs) -> {
            if (!theirs.isUnresolved()
                    && is(
                            address,
                            host -> host.getClass() != theirs.getAddress().getClass())) {
                throw yaml.error("the nodes must be all on IPv4 or all on IPv6, and node " + other + " is at "
                        + Addresses.format(theirs));
            }
            if (!theirs.isUnresolved()
                    && is(
                            address,
                            host -> host.isLoopbackAddress()
                                    != theirs.getAddress().isLoopbackAddress())) {
                throw yaml.error("a node at " + Addresses.format(address) + " and node " + other + " at "
                        + Addresses.format(theirs) + " could not reach each other, since only one is on loopback");
            }
            if (withPort(theirs, 0).equals(withPort(address, 0))
                    && Math.abs(theirs.getPort() - address.getPort()) < ClusterSettings.PORTS) {
                throw yaml.error(
                        theirs.equals(address)
                                ? "the address " + yaml.text() + " is repeated: node " + other + " has it too"
                                : "the address " + yaml.text() + " overlaps node " + other
                                        + "'s, since each node takes " + ClusterSettings.PORTS + " ports in a row");
            }
        });
        return address;
    }

    private static boolean is(InetSocketAddress address, Predicate<InetAddress> kind) {
        return !address.isUnresolved() && kind.test(address.getAddress());
    }

    private static InetSocketAddress withPort(InetSocketAddress address, int port) {
        return address.isUnresolved()
                ? InetSocketAddress.createUnresolved(address.getHostString(), port)
                : new InetSocketAddress(address.getAddress(), port);
    }

    private static int parsePacketSize(String text) {
        if (!text.matches("\\d{3,4}") || Integer.parseInt(text) < 600 || Integer.parseInt(text) > 8_192) {
            throw new IllegalArgumentException("a cluster's packetSize is a number of bytes from 600 to 8192");
        }
        return Integer.parseInt(text);
    }

    private static int parseNumber(String text) {
        if (!text.matches("0|[1-9]\\d?")) {
            throw new IllegalArgumentException("a node is named by a number from 0 to 99, and not '" + text + "'");
        }
        return Integer.parseInt(text);
    }

    private static long parseSequence(String text) {
        if (!text.matches("[1-9]\\d{0,17}")) {
            throw new IllegalArgumentException("'" + text + "' is not an input's number, such as 1205");
        }
        return Long.parseLong(text);
    }

    private static Duration parseTimeout(String text) {
        long nanos = Times.parseDuration(text);
        if (nanos < 500 * Times.MILLISECOND || nanos > 60 * Times.SECOND) {
            throw new IllegalArgumentException("a cluster's timeout is from 500ms to 60s");
        }
        return Duration.ofNanos(nanos);
    }
}
