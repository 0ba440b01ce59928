package org.breakwater.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.zip.CRC32C;
import org.breakwater.cluster.DeposedException;
import org.breakwater.cluster.Node;
import org.breakwater.console.ConsoleSettings;
import org.breakwater.console.FollowerConsole;
import org.breakwater.console.NodeStatus;
import org.breakwater.console.Vitals;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.input.Definition;
import org.breakwater.engine.reference.BadDefinitionException;
import org.breakwater.replay.config.ExchangeFile;
import org.breakwater.replay.text.InputException;
import org.breakwater.sequencer.Exchange;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A node's process. While it leads it is a {@link Server}; otherwise its ports are shut, and its console points to the
 * leader's.
 */
public final class NodeServer implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(NodeServer.class);
    private static final long POLL_NANOS = 20 * Times.MILLISECOND;

    private final Invocation invocation;
    private final FixedSections fixed;

    private final RunSettings settings;
    private final ClusterFile cluster;
    private final int number;

    private final Optional<ConsoleSettings> console;
    private final Node node;
    private volatile @Nullable Server leading;

    /** The settings are this node's own. */
    public NodeServer(Invocation invocation, ExchangeFile file, RunSettings settings, int number) throws IOException {
        this.invocation = invocation;
        fixed = FixedSections.of(file);

        this.settings = settings;
        this.number = number;

        cluster = settings.cluster().orElseThrow();
        console = settings.console().map(web -> web.on(this::standing));
        requireFree(settings.listen());
        Encrypted.requireKept(invocation, settings);
        try {
            node = Node.start(
                    cluster.settings(),
                    number,
                    invocation.data(),
                    new Node.Duties(
                            Revision.atStart(invocation, file),
                            digestOf(file),
                            settings.durability(),
                            settings.diskReserve(),
                            invocation.mostBehind(),
                            settings.publishers(),
                            invocation.progress()));
        } catch (BadDefinitionException e) {
            throw invocation.misfit(e);
        }
    }

    /** Takes each role in turn until it is asked to stop, and gives a line starting "ready" for each. */
    public void serve(CompletableFuture<Void> stop, Consumer<String> lines) throws IOException {
        Encrypted.remember(invocation, settings);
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
        try {
            node.stopped().join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof BadDefinitionException bad ? invocation.misfit(bad) : e;
        }
    }

    /** Of all in the file that a reload would apply. */
    private static String digestOf(ExchangeFile file) {
        CRC32C crc = new CRC32C();
        Encoder frame = new Encoder();
        for (Definition definition : file.definitions()) {
            frame.clear();
            frame.write(definition);
            crc.update(frame.array(), 0, frame.length());
        }
        crc.update(Roster.of(Users.in(file)).asTexts().toString().getBytes(UTF_8));
        return Long.toHexString(crc.getValue());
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

            Reloader reloader =
                    new Reloader(exchange, invocation, fixed, Optional.of(file -> node.onReloaded(digestOf(file))));
            try (Server server = Server.around(exchange, invocation, settings, console, reloader)) {
                leading = server;
                lines.accept("ready node=" + number + " role=leader " + server.whereabouts());
                server.awaitEnd(stop);
            }
        } catch (BadDefinitionException e) {
            throw invocation.misfit(e);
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
        try (FollowerConsole web = console.isPresent() ? new FollowerConsole(console.get()) : null) {
            String where = web == null ? "" : " console=" + Addresses.format(web.address());
            ClockWatch clock = new ClockWatch();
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
                clock.look(node.skewNanos());
                LockSupport.parkNanos(POLL_NANOS);
            }
        }
    }

    private NodeStatus standing() {
        Node.Status status = node.status();
        String scheme = settings.tls().containsKey(RunSettings.CONSOLE) ? "https://" : "http://";
        return new NodeStatus(
                number,
                labelOf(status.role()),
                status.leader(),
                status.leader().stream()
                        .boxed()
                        .findFirst()
                        .flatMap(cluster::consoleOf)
                        .map(address -> URI.create(scheme + Addresses.formatAsGiven(address) + "/")),
                new Vitals(status.inputs(), node.skewNanos(), node.day(), node.isDamaged()),
                status.lagBytes(),
                status.troubles().entrySet().stream()
                        .collect(Collectors.toMap(each -> labelOf(each.getKey()), Map.Entry::getValue)));
    }

    private static String labelOf(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
