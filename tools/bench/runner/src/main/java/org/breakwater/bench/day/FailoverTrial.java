package org.breakwater.bench.day;

import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.breakwater.bench.workload.Readings;

/**
 * Quotes three nodes of the shipped jar, and times a SIGKILL of the leader until its successor has answered an order.
 * The arguments are a scratch folder, the number of quotes, and then the command that runs the jar.
 */
public final class FailoverTrial {
    private static final int NODES = 3;
    private static final int SERIES = 20_000;

    private FailoverTrial() {}

    public static void main(String[] arguments) throws Exception {
        Readings.print(() -> run(
                Path.of(arguments[0]),
                Long.parseLong(arguments[1]),
                List.of(arguments).subList(2, arguments.length)));
    }

    private static Readings run(Path folder, long quotes, List<String> java) throws Exception {
        Chain chain = new Chain(SERIES);
        List<RunningJar> nodes = new ArrayList<>();
        try (DatagramSocket subscriber = new DatagramSocket(0, InetAddress.getLoopbackAddress());
                AwayMarket away = new AwayMarket(chain)) {
            DayFile file = DayFile.write(folder, chain, subscriber.getLocalPort(), away, false)
                    .forNodes(NODES);
            for (int node = 1; node <= NODES; node++) {
                nodes.add(new RunningJar(java, file, "node-" + node, "--node", Integer.toString(node)));
            }
            for (RunningJar node : nodes) {
                node.awaitReady();
            }
            RunningJar leader = leaderOf(nodes);
            try (Makers makers = new Makers(chain, away, leader.address("sqf"), file.passwords())) {
                makers.fill();
                double rate = makers.quote(quotes, 0);
                long start = System.nanoTime();
                leader.close();
                nodes.remove(leader);
                try (Customer customer =
                        new Customer(leaderOf(nodes).address("otto"), file.passwordOf(Customer.NAME))) {
                    customer.tradeOnce();
                    return new Readings()
                            .put("seconds", (System.nanoTime() - start) / 1e9)
                            .put("perSecond", rate);
                }
            }
        } finally {
            nodes.forEach(RunningJar::close);
        }
    }

    private static RunningJar leaderOf(List<RunningJar> nodes) throws IOException, InterruptedException {
        for (int tries = 0; tries < 12_000; tries++) {
            for (RunningJar node : nodes) {
                if (node.leads()) {
                    return node;
                }
            }
            Thread.sleep(10);
        }
        throw new IOException("no node was elected");
    }
}
