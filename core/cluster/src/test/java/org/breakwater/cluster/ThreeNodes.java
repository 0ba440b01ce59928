package org.breakwater.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import io.aeron.Aeron;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.breakwater.engine.messages.Osi;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.Rulebook;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.Ticks;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.input.Definition;
import org.breakwater.engine.messages.input.Login;
import org.breakwater.engine.messages.input.NewOrder;
import org.breakwater.engine.messages.input.Reload;
import org.breakwater.engine.reference.BadDefinitionException;
import org.breakwater.journal.Day;
import org.breakwater.journal.Durability;
import org.breakwater.journal.Log;
import org.breakwater.journal.LogReader;
import org.breakwater.sequencer.Exchange;
import org.breakwater.sequencer.ExchangeClock;
import org.breakwater.sequencer.ProgressMeter;
import org.breakwater.sequencer.Relisting;
import org.breakwater.sequencer.SimpleListing;
import org.breakwater.sequencer.output.Publisher;

/** A cluster in this process, whose clock begins at noon of a day that is far off. */
final class ThreeNodes implements AutoCloseable {
    static final List<Definition> LISTING = new SimpleListing()
            .venue("ISE", Rulebook.ISE, Price.NONE)
            .series(Ticks.ALL_PENNY, Osi.parse("XYZ600116C00100000"))
            .trader("ALFA", Protocol.FIX, "ISE")
            .trader("MM", Protocol.SQF, "ISE")
            .definitions();

    final Map<Integer, Node> running = new TreeMap<>();
    ClusterSettings settings = ClusterSettings.onLoopback(3, ClusterSettings.USUAL_TIMEOUT);

    /** Their consensus modules stand still, at their next look at the clock, and their sockets stay open. */
    final Set<Integer> frozen = ConcurrentHashMap.newKeySet();

    private final Path folder;
    private long clockOffset = Times.nanos(Instant.parse("2050-03-01T17:00:00Z")) - System.nanoTime();
    private int ids;
    Relisting relisting = Relisting.to(LISTING);
    Exchange exchange;
    int leader;

    ThreeNodes(Path folder) {
        this.folder = folder;
    }

    Path data(int node) {
        return folder.resolve("node-" + node);
    }

    void start(int... nodes) throws BadDefinitionException {
        for (int node : nodes) {
            running.put(
                    node,
                    Node.start(
                            settings,
                            node,
                            data(node),
                            new Node.Duties(
                                    relisting,
                                    "none",
                                    Durability.OS,
                                    1 << 20,
                                    Long.MAX_VALUE,
                                    Publisher.Factory.NONE,
                                    ProgressMeter.NONE),
                            new ExchangeClock(now()) {
                                @Override
                                public long getAsLong() {
                                    while (frozen.contains(node)) {
                                        LockSupport.parkNanos(Times.MILLISECOND);
                                    }
                                    return super.getAsLong();
                                }
                            }));
        }
    }

    long now() {
        return clockOffset + System.nanoTime();
    }

    void stop(int node) {
        if (node == leader && exchange != null) {
            exchange.close();
            exchange = null;
        }
        running.remove(node).close();
    }

    /** For nodes that start from now on. */
    void pass(Duration time) {
        clockOffset += time.toNanos();
    }

    /** Waits for a leader, and logs ALFA in. */
    void elect() throws BadDefinitionException {
        await(() -> running.values().stream().anyMatch(node -> node.status().role() == Node.Role.LEADER));
        for (Map.Entry<Integer, Node> node : running.entrySet()) {
            Optional<Exchange> term = node.getValue().lead();
            if (term.isPresent()) {
                leader = node.getKey();
                exchange = term.get();
                logIn(exchange);
                return;
            }
        }
        elect();
    }

    static void logIn(Exchange exchange) {
        Login login = new Login();
        login.port = 1;
        exchange.submit(login);
    }

    /** With inputs that are long, and quick to apply. */
    void fillLog(int bytes) {
        Reload filler = new Reload();
        filler.operator = "x".repeat(32 << 10);
        for (int sent = 0; sent < bytes; sent += filler.operator.length()) {
            exchange.submit(filler);
        }
        exchange.drain();
    }

    List<String> logFiles(int node) {
        return Stream.of(data(node).resolve("cluster/log").toFile().list())
                .filter(name -> name.endsWith(".rec"))
                .toList();
    }

    /** Aeron lets the system choose its port, and shows it in a counter. */
    String ingressOf(int node) {
        String directory = data(node).resolve("cluster/running/driver").toString();
        try (Aeron aeron =
                Aeron.connect(new Aeron.Context().aeronDirectoryName(directory).epochClock(Driver.CLOCK))) {
            List<String> found = new ArrayList<>();
            aeron.countersReader().forEach((id, label) -> {
                if (label.startsWith("rcv-channel") && label.contains("alias=ingress")) {
                    found.add(label.substring(label.lastIndexOf(' ') + 1));
                }
            });
            assertThat(found).singleElement().asString().matches("127.0.0.1:[1-9]\\d+");
            return found.get(0);
        }
    }

    int follower() {
        return leader % 3 + 1;
    }

    NewOrder nextOrder() {
        NewOrder order = new NewOrder();
        order.port = 1;
        order.id.set("o" + ++ids);
        order.series = 1;
        order.side = ids % 3 == 0 ? Side.SELL : Side.BUY;
        order.qty = 1;
        order.price = Price.DOLLAR;
        return order;
    }

    void trade(int orders) {
        for (int i = 0; i < orders; i++) {
            exchange.submit(nextOrder());
        }
        exchange.drain();
    }

    void awaitFollowers() {
        await(() -> running.values().stream().allMatch(node -> node.status().inputs() == exchange.recorded()));
    }

    /** Every entry of every day. */
    List<String> journalOf(int node) {
        List<String> entries = new ArrayList<>();
        for (Day day : Day.findIn(data(node))) {
            for (Log log : List.of(day.inputs(), day.events())) {
                try (LogReader entry = log.readFrom(day.openingSequence() + 1)) {
                    while (entry.next()) {
                        entries.add(day.name() + " " + entry.sequence() + " " + entry.timeNanos() + " "
                                + ByteBuffer.wrap(entry.bytes(), entry.offset(), entry.length())
                                        .hashCode());
                    }
                }
            }
        }
        return entries;
    }

    static void await(BooleanSupplier condition) {
        for (long limit = System.nanoTime() + 60 * Times.SECOND;
                !condition.getAsBoolean();
                LockSupport.parkNanos(5 * Times.MILLISECOND)) {
            assertThat(System.nanoTime() - limit).as("time past the limit").isNegative();
        }
    }

    @Override
    public void close() {
        frozen.clear();
        if (exchange != null) {
            exchange.close();
        }
        running.values().forEach(Node::close);
        running.clear();
        exchange = null;
    }
}
