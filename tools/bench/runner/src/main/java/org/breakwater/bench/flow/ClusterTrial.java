package org.breakwater.bench.flow;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.breakwater.bench.workload.Readings;
import org.breakwater.bench.workload.Workload;
import org.breakwater.cluster.ClusterSettings;
import org.breakwater.cluster.Node;
import org.breakwater.engine.reference.BadDefinitionException;
import org.breakwater.journal.Durability;
import org.breakwater.sequencer.Exchange;

/** Three synced nodes in one process, each with its engine and journal. The argument is a scratch folder. */
public final class ClusterTrial {
    private static final int MESSAGES = 6_000_000;

    private ClusterTrial() {}

    public static void main(String[] arguments) throws Exception {
        Readings.print(() -> run(Path.of(arguments[0])));
    }

    private static Readings run(Path scratch) throws BadDefinitionException, InterruptedException {
        Flow flow = new Flow(Workload.ofSize(MESSAGES));
        ClusterSettings cluster = ClusterSettings.onLoopback(3, Duration.ofSeconds(10));
        Node.Duties duties = new Node.Duties(Flow.listing(), Durability.SYNC, Exchange.DISK_RESERVE);
        List<Node> nodes = new ArrayList<>();
        for (int node : cluster.nodes().keySet()) {
            nodes.add(Node.start(cluster, node, scratch.resolve("node-" + node), duties));
        }
        Optional<Exchange> leader = Optional.empty();
        for (int turn = 0; leader.isEmpty(); turn++) {
            Thread.sleep(20);
            leader = nodes.get(turn % nodes.size()).lead();
        }
        Exchange exchange = leader.get();
        Flow.logIn(exchange::submit);
        send(exchange, nodes, flow, 0);
        long start = System.nanoTime();
        send(exchange, nodes, flow, MESSAGES / 2);
        return new Readings().put("millions", 1e3 * MESSAGES / 2 / (System.nanoTime() - start));
    }

    /** Sends half of the messages, and waits for the followers too. */
    private static void send(Exchange exchange, List<Node> nodes, Flow flow, int first) throws InterruptedException {
        for (int i = first; i < first + MESSAGES / 2; i++) {
            exchange.submit(flow.input(i));
        }
        exchange.drain();
        while (nodes.stream().anyMatch(node -> node.status().inputs() < exchange.recorded())) {
            Thread.sleep(1);
        }
    }
}
