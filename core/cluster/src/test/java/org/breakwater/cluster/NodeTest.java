package org.breakwater.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.agrona.BitUtil;
import org.agrona.IoUtil;
import org.breakwater.engine.Engine;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.messages.LogoffReason;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Rulebook;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.event.Accepted;
import org.breakwater.engine.messages.event.EventType;
import org.breakwater.engine.messages.event.LoggedOff;
import org.breakwater.engine.messages.event.Traded;
import org.breakwater.engine.messages.input.Login;
import org.breakwater.engine.messages.input.NewOrder;
import org.breakwater.engine.messages.input.TakeSnapshot;
import org.breakwater.engine.messages.input.Tick;
import org.breakwater.engine.reference.BadDefinitionException;
import org.breakwater.journal.Archive;
import org.breakwater.journal.Day;
import org.breakwater.journal.Durability;
import org.breakwater.journal.SnapshotWriter;
import org.breakwater.journal.Snapshots;
import org.breakwater.sequencer.DayReader;
import org.breakwater.sequencer.Exchange;
import org.breakwater.sequencer.Relisting;
import org.breakwater.sequencer.SimpleListing;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.commons.support.ReflectionSupport;

@Timeout(180)
@Tag("slow")
class NodeTest {
    @TempDir
    Path folder;

    @Test
    void everyJournalEndsWholeAfterATimeoutARollAnAbsenceAndAnEmptyDisk() throws Exception {
        try (ThreeNodes nodes = new ThreeNodes(folder)) {
            nodes.start(1, 2, 3);
            nodes.elect();
            nodes.trade(5_000);
            assertThat(nodes.exchange.call(nodes.nextOrder()).get(0)).isInstanceOf(Accepted.class);
            aSilentMarketMakerIsLoggedOff(nodes.exchange);

            nodes.close();
            nodes.pass(Duration.ofDays(1));
            nodes.start(1, 2, 3);
            nodes.elect();
            ThreeNodes.await(() -> nodes.exchange.day().name().equals("2050-03-02"));
            nodes.exchange.call(new TakeSnapshot());
            nodes.trade(100);

            int absent = nodes.leader;
            nodes.stop(absent);
            nodes.elect();
            nodes.trade(1_000);
            nodes.start(absent);
            nodes.awaitFollowers();

            int replaced = nodes.follower();
            nodes.stop(replaced);
            IoUtil.delete(nodes.data(replaced).toFile(), false);
            nodes.trade(1_000);
            nodes.pass(Duration.ofHours(-1));
            nodes.start(replaced);
            nodes.trade(1_000);
            nodes.awaitFollowers();
            assertThat(nodes.running.get(replaced).clock.getAsLong())
                    .isGreaterThan(nodes.exchange.now() - 30 * Times.SECOND);

            assertThat(Day.findIn(nodes.data(replaced))).hasSize(2);
            assertThat(nodes.journalOf(1))
                    .hasSize(2 * (int) nodes.exchange.recorded())
                    .isEqualTo(nodes.journalOf(2))
                    .isEqualTo(nodes.journalOf(3));
        }
    }

    @Test
    void aNodeWhoseEventsDifferStopsSaysWhereAndStaysStopped() throws Exception {
        try (ThreeNodes nodes = new ThreeNodes(folder)) {
            nodes.start(1, 2, 3);
            nodes.elect();
            nodes.trade(10);
            nodes.awaitFollowers();
            int odd = nodes.follower();
            nodes.stop(odd);
            addToLatestSnapshot(nodes.data(odd), nodes.nextOrder());
            nodes.start(odd);

            nodes.trade(1);
            long where = nodes.exchange.recorded();

            assertThatThrownBy(nodes.running.get(odd).stopped()::join)
                    .hasMessageContaining("differ from the leader's at input " + where + ";");
            // The console goes on asking while Aeron shuts itself down.
            long until = System.nanoTime() + Times.SECOND;
            ThreeNodes.await(() -> nodes.running.get(odd).status().inputs() > 0 && System.nanoTime() > until);
            nodes.stop(odd);
            assertThatThrownBy(() -> nodes.start(odd)).hasMessageContaining("differs says why");
            assertThat(nodes.exchange.call(nodes.nextOrder()).get(0)).isInstanceOf(Accepted.class);
        }
    }

    @Test
    void aLeaderThatWentWrongIsReplacedOnceItsWordIsSetAside() throws Exception {
        try (ThreeNodes nodes = new ThreeNodes(folder)) {
            nodes.start(1, 2, 3);
            nodes.elect();
            nodes.trade(10);
            int odd = nodes.leader;
            int[] sound = IntStream.of(1, 2, 3).filter(node -> node != odd).toArray();
            Object replay = nodes.running.get(odd);
            for (String field : List.of("membership", "copy", "replica", "recovered", "engine")) {
                replay = ReflectionSupport.tryToReadFieldValue(replay.getClass().getDeclaredField(field), replay)
                        .get();
            }
            ((Engine) replay).apply(((Engine) replay).now(), nodes.nextOrder());
            nodes.trade(1);
            ThreeNodes.await(() -> IntStream.of(sound)
                    .allMatch(node -> nodes.running.get(node).stopped().isCompletedExceptionally()));
            long last = nodes.exchange.recorded();
            nodes.close();

            IoUtil.delete(nodes.data(odd).toFile(), false);
            for (int node : sound) {
                Files.delete(nodes.data(node).resolve("differs"));
            }
            nodes.settings = new ClusterSettings(
                    nodes.settings.nodes(), nodes.settings.timeout(), last + 1, OptionalInt.empty());
            nodes.start(sound);
            nodes.elect();
            nodes.start(odd);
            nodes.trade(10);
            nodes.awaitFollowers();

            assertThat(nodes.journalOf(odd)).isEqualTo(nodes.journalOf(nodes.leader));
        }
    }

    @Test
    void aStartRefusesAnotherNodesNumberOrAListingThatDoesNotFitAndMendsATornLog() throws Exception {
        try (ThreeNodes nodes = new ThreeNodes(folder)) {
            nodes.start(1, 2, 3);
            nodes.elect();
            nodes.trade(10);
            nodes.awaitFollowers();
            int node = nodes.follower();
            Path log = nodes.data(node).resolve("cluster/log");
            byte[] whileRecording = Files.readAllBytes(log.resolve("archive.catalog"));
            nodes.stop(node);
            Files.write(log.resolve("archive.catalog"), whileRecording);
            addTornFrame(log.resolve("0-0.rec"));

            Node.Duties duties = new Node.Duties(ThreeNodes.LISTING, Durability.OS, 1 << 20);
            assertThatThrownBy(() -> Node.start(nodes.settings, nodes.leader, nodes.data(node), duties))
                    .hasMessageContaining("belongs to node " + node + " of [1, 2, 3]");
            nodes.relisting = Relisting.to(
                    new SimpleListing().venue("ISE", Rulebook.NOM, Price.NONE).definitions());
            assertThatThrownBy(() -> nodes.start(node)).isInstanceOf(BadDefinitionException.class);
            nodes.relisting = Relisting.to(ThreeNodes.LISTING);
            nodes.start(node);
            nodes.trade(10);
            nodes.awaitFollowers();

            assertThat(nodes.journalOf(node)).isEqualTo(nodes.journalOf(nodes.leader));
        }
    }

    @Test
    void theLogStaysBoundedOverDaysAndNodesThatItHasLeftBehindAreFilled() throws Exception {
        try (ThreeNodes nodes = new ThreeNodes(folder)) {
            for (int day = 0; day < 3; day++) {
                nodes.close();
                nodes.pass(Duration.ofDays(1));
                nodes.start(1, 2, 3);
                nodes.elect();
                nodes.fillLog(20 << 20);
                nodes.exchange.call(new TakeSnapshot());
                ThreeNodes.await(() -> IntStream.of(1, 2, 3)
                        .allMatch(node -> nodes.logFiles(node).size() <= 4));
            }
            Archive.compress(Day.findIn(nodes.data(nodes.leader)).get(0), copy -> {});

            int absent = nodes.follower();
            nodes.stop(absent);
            List<String> before = nodes.logFiles(nodes.leader);
            nodes.fillLog(20 << 20);
            nodes.exchange.call(new TakeSnapshot());
            ThreeNodes.await(() -> Collections.disjoint(before, nodes.logFiles(nodes.leader)));
            nodes.start(absent);
            nodes.trade(1_000);
            nodes.awaitFollowers();

            int replaced = 6 - absent - nodes.leader;
            nodes.stop(replaced);
            IoUtil.delete(nodes.data(replaced).toFile(), false);
            nodes.start(replaced);
            nodes.trade(1_000);
            nodes.awaitFollowers();

            // The two that were filled now carry the cluster alone.
            int first = nodes.leader;
            nodes.stop(first);
            nodes.elect();
            nodes.trade(1_000);
            nodes.start(first);
            nodes.awaitFollowers();
            assertThat(Day.findIn(nodes.data(replaced))).hasSize(3).first().matches(Day::isArchived);
            assertThat(nodes.journalOf(absent))
                    .isEqualTo(nodes.journalOf(replaced))
                    .isEqualTo(nodes.journalOf(first));
        }
    }

    @Test
    void aClusterTakesOverTheJournalOfOneProcess() throws Exception {
        try (ThreeNodes nodes = new ThreeNodes(folder)) {
            try (Exchange alone = Exchange.in(nodes.data(2))
                    .clock(nodes::now)
                    .listing(ThreeNodes.LISTING)
                    .start()) {
                ThreeNodes.logIn(alone);
                alone.call(nodes.nextOrder());
                alone.call(nodes.nextOrder());
            }
            List<String> inputs = nodes.journalOf(2).subList(0, 10);

            nodes.start(2, 1, 3);
            nodes.elect();

            assertThat(nodes.exchange.call(nodes.nextOrder())).hasAtLeastOneElementOfType(Traded.class);
            nodes.awaitFollowers();
            assertThat(nodes.journalOf(1))
                    .containsAll(inputs)
                    .isEqualTo(nodes.journalOf(2))
                    .isEqualTo(nodes.journalOf(3));
        }
    }

    @Test
    void anotherClustersDirectoryIsRefusedByNameAndSoIsItsJournal() throws Exception {
        try (ThreeNodes other = new ThreeNodes(folder.resolve("other"));
                ThreeNodes nodes = new ThreeNodes(folder)) {
            other.start(1, 2, 3);
            other.elect();
            other.awaitFollowers();
            other.close();
            nodes.start(1, 2);
            nodes.elect();
            Files.move(other.data(3), nodes.data(3));

            nodes.start(3);
            assertThatThrownBy(nodes.running.get(3).stopped()::join)
                    .hasMessageContainingAll(
                            nodes.data(3) + " belongs to another cluster", "the cluster that began at 2050-03-01T");
            nodes.stop(3);

            IoUtil.delete(nodes.data(3).resolve(Node.FOLDER).toFile(), false);
            nodes.start(3);
            assertThatThrownBy(nodes.running.get(3).stopped()::join)
                    .hasMessageContaining("a journal that is not this cluster's");
            assertThat(nodes.exchange.call(nodes.nextOrder()).get(0)).isInstanceOf(Accepted.class);
        }
    }

    @Test
    void aLeaderThatLosesItsMajorityAsASnapshotBeginsIsDeposedAndComesBack() throws Exception {
        try (ThreeNodes nodes = new ThreeNodes(folder)) {
            nodes.start(1, 2, 3);
            nodes.elect();
            nodes.trade(10);
            nodes.awaitFollowers();

            Gauges leader = nodes.running.get(nodes.leader).membership.running().orElseThrow().consensus.gauges;

            IntStream.of(1, 2, 3).filter(node -> node != nodes.leader).forEach(nodes.frozen::add);
            Thread.sleep(100);
            assertThat(leader.requestSnapshot()).isTrue();
            ThreeNodes.await(leader::isTakingSnapshot);

            assertThatThrownBy(nodes.exchange.stopped()::join).hasCauseInstanceOf(DeposedException.class);
            nodes.exchange.close();
            nodes.frozen.clear();
            nodes.elect();
            nodes.trade(10);
            nodes.awaitFollowers();
            assertThat(nodes.journalOf(1)).isEqualTo(nodes.journalOf(2)).isEqualTo(nodes.journalOf(3));
        }
    }

    private static void aSilentMarketMakerIsLoggedOff(Exchange exchange) {
        Login login = new Login();
        login.port = 2;
        login.timeout = 100 * Times.MILLISECOND;
        exchange.call(login);
        try (DayReader reader = new DayReader(exchange.day())) {
            ThreeNodes.await(() -> {
                while (reader.next()) {
                    if (reader.hasEvent(EventType.LOGGED_OFF)) {
                        return true;
                    }
                }
                return false;
            });
            LoggedOff off = (LoggedOff) reader.events().get(0);
            assertThat(reader.input()).isInstanceOf(Tick.class);
            assertThat(off.reason).isEqualTo(LogoffReason.TIMEOUT);
            assertThat(reader.timeNanos()).isGreaterThanOrEqualTo(off.lastHeard + login.timeout);
        }
    }

    /** A frame whose header reached the disk, and whose next page did not. */
    private static void addTornFrame(Path segment) throws IOException {
        try (FileChannel file = FileChannel.open(segment, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
            ByteBuffer frames =
                    file.map(FileChannel.MapMode.READ_WRITE, 0, 1 << 20).order(ByteOrder.LITTLE_ENDIAN);
            int end = 0;
            while (frames.getInt(end) > 0) {
                end += BitUtil.align(frames.getInt(end), 32);
            }
            frames.put(end, frames, 0, 32).putInt(end, 4_096 + 64);
        }
    }

    /** As a fault of memory might, had it struck before the snapshot's checksum was taken. */
    private static void addToLatestSnapshot(Path data, NewOrder order) {
        Snapshots snapshots = Day.findIn(data).get(0).snapshots();
        long latest = Collections.max(snapshots.sequences());
        Engine engine = Engine.restore(snapshots.read(latest), event -> {});
        engine.apply(engine.now(), order);
        Encoder state = new Encoder();
        engine.snapshot(state);
        SnapshotWriter writer = snapshots.create(latest);
        writer.write(state.array(), 0, state.length());
        writer.commit();
    }
}
