package org.breakwater.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.aeron.Aeron;
import io.aeron.Publication;
import io.aeron.cluster.client.AeronCluster;
import io.aeron.driver.MediaDriver;
import io.aeron.driver.ThreadingMode;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.agrona.IoUtil;
import org.breakwater.engine.messages.event.Accepted;
import org.breakwater.engine.messages.input.Reload;
import org.breakwater.engine.messages.input.Restart;
import org.breakwater.engine.reference.BadDefinitionException;
import org.breakwater.journal.copy.Backup;
import org.breakwater.sequencer.Entries;
import org.breakwater.sequencer.Exchange;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** What keeps a cluster whole when its disks, its network or its settings are not as they should be. */
@Timeout(180)
@Tag("slow")
class SafetyTest {
    @TempDir
    Path folder;

    @Test
    void aNodeThatIsAheadOfItsLeaderStopsSaysSoAndKeepsItsJournal() throws Exception {
        try (ThreeNodes nodes = new ThreeNodes(folder)) {
            nodes.start(1, 2, 3);
            nodes.elect();
            nodes.trade(10);
            nodes.awaitFollowers();
            nodes.close();
            copy(nodes.data(1), folder.resolve("image-1"));
            copy(nodes.data(2), folder.resolve("image-2"));
            nodes.start(1, 2, 3);
            nodes.elect();
            nodes.trade(100);
            nodes.awaitFollowers();
            nodes.close();
            List<String> whole = nodes.journalOf(3);

            // Two machines go back to old images of their disks, and have two elections between them.
            for (int node : List.of(1, 2)) {
                IoUtil.delete(nodes.data(node).toFile(), false);
                Files.move(folder.resolve("image-" + node), nodes.data(node));
            }
            for (int election = 0; election < 2; election++) {
                nodes.close();
                nodes.start(1, 2);
                nodes.elect();
            }
            nodes.start(3);

            ThreeNodes.await(() -> nodes.running.get(3).stopped().isDone());
            assertThatThrownBy(nodes.running.get(3).stopped()::join)
                    .hasMessageContainingAll("is ahead of the cluster's log", "keep it");
            nodes.stop(3);
            assertThat(nodes.journalOf(3)).isEqualTo(whole);
        }
    }

    @Test
    void twoEmptiedNodesBeginNoClusterOnceOneHasHeardOfTheOld() throws Exception {
        try (ThreeNodes nodes = new ThreeNodes(folder)) {
            nodes.start(1, 2, 3);
            nodes.elect();
            nodes.awaitFollowers();
            nodes.close();
            IoUtil.delete(nodes.data(1).toFile(), false);
            IoUtil.delete(nodes.data(2).toFile(), false);

            nodes.start(3, 1);
            ThreeNodes.await(() -> nodes.running.get(3).membership.running().isPresent());
            assertThat(nodes.running.get(3).status().inputs())
                    .isEqualTo(nodes.journalOf(3).size() / 2);
            ThreeNodes.await(() -> nodes.running.get(1).status().troubles().containsKey(Trouble.NO_VOTE));
            nodes.close();
            nodes.start(1, 2);

            ThreeNodes.await(() -> nodes.running.values().stream()
                    .allMatch(node -> node.status().troubles().containsKey(Trouble.NO_VOTE)));
            assertThat(nodes.running.values())
                    .allMatch(node -> node.membership.running().isEmpty());
        }
    }

    @Test
    void aClusterThatBeginsFromABackupIsARestoreOnceAndANodeThatJoinsFromOneIsNone() throws Exception {
        try (ThreeNodes nodes = new ThreeNodes(folder)) {
            Path backup = folder.resolve("backup");
            nodes.start(1, 2, 3);
            nodes.elect();
            Backup.copy(nodes.data(nodes.leader), backup, Long.MAX_VALUE);
            nodes.trade(100);
            long lost = ((Accepted) nodes.exchange.call(nodes.nextOrder()).get(0)).order;
            nodes.close();
            IntStream.of(1, 2, 3).forEach(node -> IoUtil.delete(nodes.data(node).toFile(), false));

            Backup.copy(backup, nodes.data(1), Long.MAX_VALUE);
            nodes.start(1, 2);
            nodes.elect();
            assertThat(((Accepted) nodes.exchange.call(nodes.nextOrder()).get(0)).order)
                    .isGreaterThan(lost);

            Backup.copy(backup, nodes.data(3), Long.MAX_VALUE);
            nodes.start(3);
            nodes.awaitFollowers();
            nodes.stop(nodes.leader);
            nodes.elect();
            List<Boolean> restores = new ArrayList<>();
            try (Entries entry = new Entries(nodes.exchange.day(), 1)) {
                while (entry.next()) {
                    if (entry.input() instanceof Restart restart) {
                        restores.add(restart.restore);
                    }
                }
            }
            assertThat(restores).containsExactly(false, true, false);
        }
    }

    @Test
    void aNewLogBeginsWithTheExchangeFileWhicheverNodeLeads() throws Exception {
        try (ThreeNodes nodes = new ThreeNodes(folder)) {
            try (Exchange alone = Exchange.in(nodes.data(1)).clock(nodes::now).start()) {
                alone.call(new Reload());
            }

            nodes.start(1, 2, 3);
            nodes.elect();

            assertThat(nodes.exchange.call(nodes.nextOrder()).get(0)).isInstanceOf(Accepted.class);
        }
    }

    @Test
    void noProcessCanConnectToALeadersIngress() throws Exception {
        try (ThreeNodes nodes = new ThreeNodes(folder);
                MediaDriver driver = MediaDriver.launch(new MediaDriver.Context()
                        .aeronDirectoryName(folder.resolve("stranger").toString())
                        .threadingMode(ThreadingMode.SHARED)
                        .termBufferSparseFile(true));
                Aeron stranger = Aeron.connect(new Aeron.Context().aeronDirectoryName(driver.aeronDirectoryName()))) {
            nodes.start(1, 2, 3);
            nodes.elect();
            String ingress = nodes.ingressOf(nodes.leader);

            Publication forged = stranger.addPublication(
                    "aeron:udp?term-length=64k|endpoint=" + ingress, AeronCluster.Configuration.ingressStreamId());
            // This one is from a node's address, and shows how long a connection takes.
            for (int node = 1; node <= 3; node++) {
                ThreeNodes.await(
                        stranger.addPublication(nodes.settings.archiveChannel(node), Receipts.STREAM)::isConnected);
                nodes.trade(1_000);
                nodes.awaitFollowers();
            }

            assertThat(forged.isConnected()).isFalse();
        }
    }

    @Test
    void nodesOnIpv6ElectTradeAndFillAnEmptyOne() throws Exception {
        InetAddress loopback = InetAddress.getAllByName("::1")[0];
        assumeTrue(NetworkInterface.getByInetAddress(loopback) != null, "this machine has no IPv6");
        try (ThreeNodes nodes = new ThreeNodes(folder)) {
            move(nodes, (node, address) -> new InetSocketAddress(loopback, address.getPort()));
            nodes.start(1, 2);
            nodes.elect();
            nodes.trade(100);
            nodes.start(3);
            nodes.trade(100);
            nodes.awaitFollowers();

            assertThat(nodes.journalOf(3)).isEqualTo(nodes.journalOf(nodes.leader));
        }
    }

    @Test
    void aNodeIsFoundOnceItsNameResolves() throws Exception {
        try (ThreeNodes nodes = new ThreeNodes(folder)) {
            ClusterSettings resolved = nodes.settings;
            move(
                    nodes,
                    (node, address) ->
                            node == 3 ? InetSocketAddress.createUnresolved("localhost", address.getPort()) : address);
            nodes.start(1, 2);
            nodes.elect();
            nodes.trade(100);
            nodes.settings = resolved;
            nodes.start(3);
            nodes.awaitFollowers();

            assertThat(nodes.journalOf(3)).isEqualTo(nodes.journalOf(nodes.leader));
        }
    }

    @Test
    void aSmallerPacketSizeNeedsANewLogAndTheJournalCarriesOver() throws Exception {
        try (ThreeNodes nodes = new ThreeNodes(folder)) {
            nodes.start(1, 2, 3);
            nodes.elect();
            nodes.trade(10);
            nodes.awaitFollowers();
            nodes.close();
            List<String> inputs = nodes.journalOf(1).subList(0, 10);
            nodes.settings =
                    new ClusterSettings(nodes.settings.nodes(), nodes.settings.timeout(), 1, OptionalInt.of(600));

            assertThatThrownBy(() -> nodes.start(1)).hasMessageContaining("is in packets of 1276 bytes");

            IntStream.of(1, 2, 3)
                    .forEach(node ->
                            IoUtil.delete(nodes.data(node).resolve(Node.FOLDER).toFile(), false));
            nodes.start(1, 2, 3);
            nodes.elect();
            nodes.trade(1_000);
            nodes.awaitFollowers();
            assertThat(nodes.journalOf(1)).containsAll(inputs).isEqualTo(nodes.journalOf(2));
        }
    }

    @Test
    void aLeaderWhoseFileIsRefusedKeepsTheClustersListingAndTrades() throws Exception {
        try (ThreeNodes nodes = new ThreeNodes(folder)) {
            nodes.start(1, 2, 3);
            nodes.elect();
            nodes.awaitFollowers();
            nodes.close();
            List<String> refusals = new ArrayList<>();
            nodes.relisting = (engine, now) -> {
                if (nodes.running.size() < 3) {
                    return List.of();
                }
                refusals.add("at the election");
                throw new BadDefinitionException("the file would cancel an order that came since the start");
            };

            nodes.start(1, 2, 3);
            nodes.elect();

            assertThat(refusals).isNotEmpty();
            assertThat(nodes.exchange.call(nodes.nextOrder()).get(0)).isInstanceOf(Accepted.class);
        }
    }

    private static void move(ThreeNodes nodes, BiFunction<Integer, InetSocketAddress, InetSocketAddress> change) {
        SortedMap<Integer, InetSocketAddress> addresses = new TreeMap<>(nodes.settings.nodes());
        addresses.replaceAll(change);
        nodes.settings = new ClusterSettings(addresses, nodes.settings.timeout(), 1, OptionalInt.empty());
    }

    private static void copy(Path from, Path to) throws Exception {
        try (Stream<Path> all = Files.walk(from)) {
            for (Path path : all.toList()) {
                Files.copy(path, to.resolve(from.relativize(path).toString()));
            }
        }
    }
}
