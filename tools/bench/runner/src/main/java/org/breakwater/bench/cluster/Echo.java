package org.breakwater.bench.cluster;

import io.aeron.ExclusivePublication;
import io.aeron.Image;
import io.aeron.cluster.client.AeronCluster;
import io.aeron.cluster.codecs.CloseReason;
import io.aeron.cluster.service.ClientSession;
import io.aeron.cluster.service.Cluster;
import io.aeron.cluster.service.ClusteredService;
import io.aeron.logbuffer.Header;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.IdleStrategy;
import org.agrona.concurrent.UnsafeBuffer;
import org.breakwater.bench.workload.Readings;
import org.breakwater.cluster.ClusterSettings;
import org.breakwater.cluster.Consensus;
import org.breakwater.cluster.Driver;
import org.breakwater.cluster.LogStore;
import org.breakwater.journal.Durability;
import org.breakwater.sequencer.ExchangeClock;
import org.jspecify.annotations.Nullable;

/**
 * A bare Aeron cluster with Breakwater's settings, which sends each 48-byte message back. The argument is a scratch
 * folder.
 */
public final class Echo implements ClusteredService {
    private static final int MESSAGE_BYTES = 48;
    private static final int MESSAGES = 3_000_000;

    private final IdleStrategy idle = Consensus.idle();

    private Echo() {}

    public static void main(String[] arguments) throws Exception {
        Readings.print(() -> run(Path.of(arguments[0])));
    }

    private static Readings run(Path scratch) throws InterruptedException {
        ClusterSettings cluster = ClusterSettings.onLoopback(3, Duration.ofSeconds(10));
        List<Consensus> nodes = cluster.nodes().keySet().stream()
                .map(node -> new Driver(cluster, node, scratch.resolve("node-" + node), failure -> {}))
                .map(driver -> {
                    LogStore unused = new LogStore(driver, Durability.SYNC);
                    return new Consensus(
                            driver, Durability.SYNC, new ExchangeClock(0), new Echo(), new Consensus.Overseer() {});
                })
                .toList();
        while (nodes.stream().noneMatch(Consensus::isLeading)) {
            Thread.sleep(20);
        }
        long[] echoes = {0};
        try (AeronCluster client = nodes.stream()
                .filter(Consensus::isLeading)
                .findFirst()
                .orElseThrow()
                .connect((session, time, buffer, offset, length, header) -> echoes[0]++)) {
            send(client, echoes);
            long start = System.nanoTime();
            send(client, echoes);
            return new Readings().put("millions", 1e3 * MESSAGES / (System.nanoTime() - start));
        }
    }

    private static void send(AeronCluster client, long[] echoes) {
        UnsafeBuffer message = new UnsafeBuffer(new byte[MESSAGE_BYTES]);
        IdleStrategy idle = Consensus.idle();
        echoes[0] = 0;
        for (int sent = 0; echoes[0] < MESSAGES; ) {
            int offered = sent < MESSAGES && client.offer(message, 0, MESSAGE_BYTES) > 0 ? 1 : 0;
            sent += offered;
            idle.idle(offered + client.pollEgress());
        }
    }

    @Override
    public void onSessionMessage(
            ClientSession session, long timestamp, DirectBuffer buffer, int offset, int length, Header header) {
        idle.reset();
        while (session.offer(buffer, offset, length) < 0) {
            idle.idle();
        }
    }

    @Override
    public void onStart(Cluster cluster, @Nullable Image snapshot) {}

    @Override
    public void onSessionOpen(ClientSession session, long timestamp) {}

    @Override
    public void onSessionClose(ClientSession session, long timestamp, CloseReason reason) {}

    @Override
    public void onTimerEvent(long id, long timestamp) {}

    @Override
    public void onTakeSnapshot(ExclusivePublication snapshot) {}

    @Override
    public void onRoleChange(Cluster.Role role) {}

    @Override
    public void onTerminate(Cluster cluster) {}
}
