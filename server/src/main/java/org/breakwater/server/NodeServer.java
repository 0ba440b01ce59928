package org.breakwater.server;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.breakwater.cluster.DeposedException;
import org.breakwater.cluster.Node;
import org.breakwater.console.ConsoleSettings;
import org.breakwater.console.Signpost;
import org.breakwater.console.Standing;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.reference.BadDefinitionException;
import org.breakwater.replay.config.ExchangeFile;
import org.breakwater.replay.text.InputException;
import org.breakwater.sequencer.Exchange;
import org.breakwater.sequencer.ProgressMeter;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A node's process. While it leads it is a {@link Server}; otherwise its ports are shut, and its console is a signpost.
 */
public final class NodeServer implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(NodeServer.class);
    private static final long POLL_NANOS = 20 * Times.MILLISECOND;

    private final Path config;

    private final RunSettings settings;
    private final ClusterFile cluster;
    private final int number;
    private final Path data;
    private final Optional<ConsoleSettings> console;
    private final Node node;
    private volatile @Nullable Server leading;

    /** The settings are this node's own. */
    public NodeServer(
            Path config, ExchangeFile file, RunSettings settings, int number, Path data, ProgressMeter progress) {
        this.config = config;

        this.settings = settings;
        this.number = number;
        this.data = data;
        cluster = settings.cluster().orElseThrow();
        console = settings.console().map(web -> web.on(this::standing));
        requireFree(settings.listen());
        try {
            node = Node.start(
                    cluster.settings(),
                    number,
                    data,
                    new Node.Duties(
                            file.definitions(),
                            settings.durability(),
                            settings.diskReserve(),
                            settings.publishers(),
                            progress));
        } catch (BadDefinitionException e) {
            throw Server.misfit(config, data, e);
        }
    }

    /** Takes each role in turn until it is asked to stop, and gives a line starting "ready" for each. */
    public void serve(CompletableFuture<Void> stop, Consumer<String> lines) throws IOException {
        while (!stop.isDone() && !node.stopped().isDone()) {
            if (node.status().role() == Node.Role.LEADER) {
                lead(stop, lines);
            } else {
                follow(stop, lines);
            }
        }
    }

    public Optional<Server> leading() {
        return Optional.ofNullable(leading);
    }

    public long inputs() {
        return node.status().inputs();
    }

    /** Throws what stopped the node, if a failure did. */
    @Override
    public void close() {
        node.close();
        node.stopped().join();
    }

    /** A follower's ports are shut, so one that is taken would otherwise show only when the node was needed. */
    private static void requireFree(Map<String, InetSocketAddress> listen) {
        listen.forEach((service, address) -> {
            try (ServerSocket trial = new ServerSocket()) {
                trial.bind(address);
            } catch (IOException e) {
                throw new InputException(
                        service + " cannot listen on " + Addresses.format(address) + ": " + e.getMessage());
            }
        });
    }

    private void lead(CompletableFuture<Void> stop, Consumer<String> lines) throws IOException {
        try {
            Exchange exchange = node.lead().orElse(null);
            if (exchange == null) {
                return;
            }
            try (Server server = Server.around(exchange, config, settings, console)) {
                lines.accept("ready node=" + number + " role=leader " + server.whereabouts());
                leading = server;
                server.awaitEnd(stop);
            }
        } catch (BadDefinitionException e) {
            throw Server.misfit(config, data, e);
        } catch (CompletionException | IllegalStateException e) {
            if (!(e.getCause() instanceof DeposedException)) {
                throw e;
            }
            LOG.warn("Node {} no longer leads, and has shut its ports", number);
        } finally {
            leading = null;
        }
    }

    private void follow(CompletableFuture<Void> stop, Consumer<String> lines) throws IOException {
        try (Signpost signpost = console.isPresent() ? new Signpost(console.get()) : null) {
            String where = signpost == null ? "" : " console=" + Addresses.format(signpost.address());
            Node.Role told = null;
            for (Node.Role role = node.status().role();
                    role != Node.Role.LEADER
                            && !stop.isDone()
                            && !node.stopped().isDone();
                    role = node.status().role()) {
                if (role != told && role == Node.Role.FOLLOWER) {
                    lines.accept("ready node=" + number + " role=follower" + where);
                } else if (role != told) {
                    LOG.info(
                            "Node {} is waiting for a leader, which takes {} of the {} nodes",
                            number,
                            cluster.listen().size() / 2 + 1,
                            cluster.listen().size());
                }
                told = role;
                node.requireRoom();
                LockSupport.parkNanos(POLL_NANOS);
            }
        }
    }

    private Standing standing() {
        Node.Status status = node.status();
        String scheme = settings.tls().containsKey(RunSettings.CONSOLE) ? "https://" : "http://";
        return new Standing(
                number,
                status.role().name().toLowerCase(Locale.ROOT),
                status.leader(),
                status.leader().stream()
                        .boxed()
                        .findFirst()
                        .flatMap(cluster::consoleOf)
                        .map(address -> URI.create(scheme + Addresses.formatAsGiven(address) + "/")),
                status.inputs(),
                status.lagBytes());
    }
}
