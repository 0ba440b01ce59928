package org.breakwater.bench;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.breakwater.bench.workload.Readings;
import org.breakwater.cluster.ClusterSettings;
import org.breakwater.credentials.Passwords;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.TimeInForce;
import org.breakwater.ports.otto.OttoClient;

/** Three processes of the shipped jar. It times a SIGKILL of the leader until its successor has accepted an order. */
final class Failover {
    private record Leader(Process process, InetSocketAddress otto) {}

    private static final Pattern LEADS = Pattern.compile("role=leader .*otto=([\\d.]+):(\\d+)");

    private final BlockingQueue<Leader> leaders = new LinkedBlockingQueue<>();
    private final Semaphore followers = new Semaphore(0);

    private Failover() {}

    static Readings measure(Forks forks, Path scratch) throws IOException, InterruptedException {
        Path config = Launch.init(forks, scratch);
        Files.writeString(
                config,
                ClusterSettings.onLoopback(3, ClusterSettings.USUAL_TIMEOUT).nodes().entrySet().stream()
                        .map(node ->
                                node.getKey() + ": {address: " + node.getValue().getPort() + "}")
                        .collect(Collectors.joining(", ", "\ncluster: {nodes: {", "}}\n")),
                StandardOpenOption.APPEND);
        String password = Passwords.beside(config).generate("BOTTO");
        Failover watch = new Failover();
        List<Process> nodes = new ArrayList<>();
        try {
            for (String node : List.of("1", "2", "3")) {
                nodes.add(watch.follow(forks.start(
                        "run",
                        "--config",
                        config.toString(),
                        "--data",
                        scratch.resolve(node).toString(),
                        "--node",
                        node)));
            }
            return watch.time(password);
        } finally {
            nodes.forEach(node -> node.destroyForcibly().onExit().join());
        }
    }

    private Process follow(Process node) {
        new Thread(new FutureTask<>(
                        () -> node.inputReader().lines().forEach(line -> {
                            Matcher leads = LEADS.matcher(line);
                            if (leads.find()) {
                                leaders.add(new Leader(
                                        node, new InetSocketAddress(leads.group(1), Integer.parseInt(leads.group(2)))));
                            } else {
                                followers.release();
                            }
                        }),
                        Boolean.TRUE))
                .start();
        return node;
    }

    private Readings time(String password) throws IOException, InterruptedException {
        Leader first = leaders.take();
        followers.acquire(2);
        order(first, password, "before");
        long start = System.nanoTime();
        first.process.destroyForcibly();
        order(leaders.take(), password, "after");
        return new Readings().put("seconds", (System.nanoTime() - start) / 1e9);
    }

    private static void order(Leader leader, String password, String id) throws IOException, InterruptedException {
        Semaphore accepted = new Semaphore(0);
        try (OttoClient member = new OttoClient(
                leader.otto, "BOTTO", password, "BRVO", message -> accepted.release(message[0] == 'b' ? 1 : 0))) {
            member.order(id, 1, Side.BUY, 1, Price.DOLLAR, TimeInForce.DAY);
            accepted.acquire();
        }
    }
}
