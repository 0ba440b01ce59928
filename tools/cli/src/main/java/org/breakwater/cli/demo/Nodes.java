package org.breakwater.cli.demo;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import org.agrona.CloseHelper;
import org.breakwater.cli.terminal.Progress;
import org.breakwater.cluster.ClusterSettings;
import org.breakwater.engine.messages.Times;
import org.breakwater.replay.config.ExchangeFile;
import org.breakwater.server.ClusterFile;
import org.breakwater.server.Invocation;
import org.breakwater.server.NodeServer;
import org.breakwater.server.RunSettings;
import org.breakwater.server.Server;

/** A cluster on loopback, all in this process. Node N keeps its journal in {@code node-N}. */
final class Nodes implements AutoCloseable {
    /** The nodes share the machine with the traders, and a slow moment should not cost an election. */
    private static final Duration TIMEOUT = Duration.ofSeconds(5);

    private static final long POLL_NANOS = 20 * Times.MILLISECOND;

    private final List<NodeServer> nodes = new ArrayList<>();
    private final List<CompletableFuture<Void>> serving = new ArrayList<>();
    private final CompletableFuture<Void> stop = new CompletableFuture<>();

    void start(Path config, ExchangeFile file, RunSettings settings, int count, Path data) throws IOException {
        ClusterSettings addresses = ClusterSettings.onLoopback(count, TIMEOUT);
        Map<Integer, Map<String, InetSocketAddress>> listen = new TreeMap<>();
        for (int node : addresses.nodes().keySet()) {
            Map<String, InetSocketAddress> own = new LinkedHashMap<>(settings.listen());
            // A follower must know where the leader's is.
            own.put("console", freePort());
            listen.put(node, own);
        }
        for (int node : listen.keySet()) {
            nodes.add(new NodeServer(
                    new Invocation(config, folderOf(data, node), true, true, Progress::show),
                    file,
                    settings.onNode(new ClusterFile(addresses, listen), node),
                    node));
        }
        nodes.forEach(
                node -> serving.add(CompletableFuture.runAsync(() -> serve(node), task -> new Thread(task).start())));
    }

    static Path folderOf(Path data, int node) {
        return data.resolve("node-" + node);
    }

    /** Empty if the wait was cut short. */
    Optional<Server> awaitLeader(CompletableFuture<Void> interrupted) {
        while (!interrupted.isDone() && serving.stream().noneMatch(CompletableFuture::isDone)) {
            Optional<Server> leader =
                    nodes.stream().flatMap(node -> node.leading().stream()).findFirst();
            if (leader.isPresent()) {
                return leader;
            }
            LockSupport.parkNanos(POLL_NANOS);
        }
        return Optional.empty();
    }

    /** The followers are given time to hear the last inputs, so that the journals end alike. */
    @Override
    public void close() {
        stop.complete(null);
        try {
            CompletableFuture.allOf(serving.toArray(CompletableFuture[]::new)).join();
            long limit = System.nanoTime() + TIMEOUT.toNanos();
            while (nodes.stream().map(NodeServer::inputs).distinct().count() > 1 && System.nanoTime() < limit) {
                LockSupport.parkNanos(POLL_NANOS);
            }
        } finally {
            CloseHelper.closeAll(nodes);
        }
    }

    private void serve(NodeServer node) {
        try {
            node.serve(stop, System.out::println);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static InetSocketAddress freePort() throws IOException {
        try (ServerSocket any = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return new InetSocketAddress(
                    InetAddress.getByAddress(any.getInetAddress().getAddress()), any.getLocalPort());
        }
    }
}
