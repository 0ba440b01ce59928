package org.breakwater.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import org.agrona.IoUtil;
import org.breakwater.engine.Engine;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.messages.LogoffReason;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.event.Accepted;
import org.breakwater.engine.messages.event.EventType;
import org.breakwater.engine.messages.event.LoggedOff;
import org.breakwater.engine.messages.input.Login;
import org.breakwater.engine.messages.input.NewOrder;
import org.breakwater.engine.messages.input.TakeSnapshot;
import org.breakwater.engine.messages.input.Tick;
import org.breakwater.journal.Day;
import org.breakwater.journal.SnapshotWriter;
import org.breakwater.journal.Snapshots;
import org.breakwater.sequencer.DayReader;
import org.breakwater.sequencer.Exchange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(180)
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
            nodes.start(replaced);
            nodes.trade(1_000);
            nodes.awaitFollowers();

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
            nodes.stop(odd);
            assertThatThrownBy(() -> nodes.start(odd)).hasMessageContaining("differs says why");
            assertThat(nodes.exchange.call(nodes.nextOrder()).get(0)).isInstanceOf(Accepted.class);
        }
    }

    @Test
    void aJournalThatOneProcessWroteIsRefused() throws Exception {
        try (ThreeNodes nodes = new ThreeNodes(folder)) {
            Exchange.in(nodes.data(1)).start().close();

            assertThatThrownBy(() -> nodes.start(1)).hasMessageContaining("a journal that no cluster made");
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
