package org.breakwater.cluster;

import static java.util.Objects.requireNonNull;

import io.aeron.logbuffer.FrameDescriptor;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.DatagramSocket;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What every node of a cluster must agree on.
 *
 * @param nodes by number, each with the first of its {@value #PORTS} UDP ports; another node's may be unresolved
 * @param timeout how long a leader may be silent, or without a majority, before there is an election
 * @param compareFrom events before this input are not compared, since a leader that went wrong vouched for them
 * @param packetSize the most bytes in an IP packet between nodes, if the file says
 */
public record ClusterSettings(
        SortedMap<Integer, InetSocketAddress> nodes, Duration timeout, long compareFrom, OptionalInt packetSize) {
    public static final int PORTS = 4;
    public static final Duration USUAL_TIMEOUT = Duration.ofSeconds(2);

    /** Every path that can carry IPv6 takes this much, and so do the usual tunnels. */
    private static final int USUAL_PACKET_SIZE = 1_280;

    private static final int CONSENSUS = 0;
    private static final int LOG = 1;
    private static final int CATCH_UP = 2;
    private static final int ARCHIVE = 3;

    /** Aeron wants an address for clients. {@link NodesOnly} hears nobody there. */
    private static final String NO_INGRESS = "127.0.0.1:0";

    /** Aeron binds them only when an election needs them, and then tries again for ever. */
    void requireFreePorts(int node) {
        InetSocketAddress first = address(node);
        for (int offset = 0; offset < PORTS; offset++) {
            try (DatagramSocket trial = new DatagramSocket(null)) {
                trial.bind(new InetSocketAddress(first.getAddress(), first.getPort() + offset));
            } catch (IOException e) {
                throw new UncheckedIOException(new IOException(
                        "node " + node + " cannot listen on " + endpoint(node, offset) + ": " + e.getMessage(), e));
            }
        }
    }

    /** Nodes 1 and up, on ports that are free just now, and that lie below those which the system hands out. */
    public static ClusterSettings onLoopback(int count, Duration timeout) {
        for (int attempt = 1; ; attempt++) {
            int first = ThreadLocalRandom.current().nextInt(20_000, 30_000);
            SortedMap<Integer, InetSocketAddress> nodes = new TreeMap<>();
            IntStream.range(0, count)
                    .forEach(i -> nodes.put(
                            i + 1, new InetSocketAddress(InetAddress.getLoopbackAddress(), first + i * PORTS)));
            ClusterSettings cluster = new ClusterSettings(nodes, timeout, 1, OptionalInt.empty());
            try {
                nodes.keySet().forEach(cluster::requireFreePorts);
                return cluster;
            } catch (UncheckedIOException taken) {
                if (attempt == 100) {
                    throw taken;
                }
            }
        }
    }

    InetSocketAddress address(int node) {
        return requireNonNull(nodes.get(node));
    }

    /** The most that Aeron may put in one packet, which is a whole number of its frames' units. */
    int mtu(int node) {
        return (packetSize.orElse(USUAL_PACKET_SIZE) - headerBytes(node)) & -FrameDescriptor.FRAME_ALIGNMENT;
    }

    /** Of IP and UDP together. */
    int headerBytes(int node) {
        return address(node).getAddress() instanceof Inet6Address ? 48 : 28;
    }

    /** Aeron counts its members from 0. */
    int memberId(int node) {
        return nodes.headMap(node).size();
    }

    int nodeOf(int memberId) {
        return List.copyOf(nodes.keySet()).get(memberId);
    }

    String members() {
        return nodes.keySet().stream()
                .map(node -> String.join(
                        ",",
                        Integer.toString(memberId(node)),
                        NO_INGRESS,
                        endpoint(node, CONSENSUS),
                        endpoint(node, LOG),
                        endpoint(node, CATCH_UP),
                        endpoint(node, ARCHIVE)))
                .collect(Collectors.joining("|"));
    }

    String archiveChannel(int node) {
        return "aeron:udp?term-length=64k|endpoint=" + endpoint(node, ARCHIVE);
    }

    /** Unless it is told where to send from, Aeron takes an IPv4 socket. */
    String logChannel(int node) {
        return "aeron:udp?term-length=8m|control=" + host(node) + ":0";
    }

    /** On a port that the system chooses. */
    String replyChannel(int node) {
        return "aeron:udp?endpoint=" + host(node) + ":0";
    }

    private String endpoint(int node, int offset) {
        return host(node) + ":" + (address(node).getPort() + offset);
    }

    private String host(int node) {
        String host = address(node).getHostString();
        return host.contains(":") ? "[" + host + "]" : host;
    }
}
