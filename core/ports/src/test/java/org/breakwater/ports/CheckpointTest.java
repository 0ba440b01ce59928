package org.breakwater.ports;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.agrona.IoUtil;
import org.breakwater.engine.ComplexDay;
import org.breakwater.engine.Engine;
import org.breakwater.engine.Fixture;
import org.breakwater.engine.WideDay;
import org.breakwater.engine.messages.event.EventSink;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.Restart;
import org.breakwater.engine.messages.input.TakeSnapshot;
import org.breakwater.engine.messages.input.Tick;
import org.breakwater.journal.Cache;
import org.breakwater.journal.Day;
import org.breakwater.journal.Disk;
import org.breakwater.journal.Snapshots;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A start from a checkpoint reads little, and sends just what a replay of the whole day would. */
class CheckpointTest {
    private static final int INPUTS = 1_500;

    /** The exchange adds an input of its own when a venue is given a new time zone. */
    private static final long ZONES = 1;

    @TempDir
    Path folder;

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void itSendsWhatAReplayOfTheDayWould(long seed) throws Exception {
        Path crashed = crashAfterACheckpoint(seed);
        Path bare = Restarted.copy(crashed, folder.resolve("bare"));
        IoUtil.delete(bare.resolve("streams").toFile(), false);

        try (Restarted resumed = new Restarted(crashed);
                Restarted replayed = new Restarted(bare)) {
            assertThat(resumed.replayed).isBetween((long) INPUTS, INPUTS + ZONES);
            assertThat(replayed.replayed).isGreaterThan(2 * INPUTS);
            assertThat(resumed.everythingSent()).containsExactlyElementsOf(replayed.everythingSent());
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aStreamThatIsMissingOrDamagedIsMadeAgain(boolean missing) throws Exception {
        Path crashed = crashAfterACheckpoint(5);
        Path spoiled = Restarted.copy(crashed, folder.resolve("spoiled"));
        if (missing) {
            Files.delete(topOfMarketIn(spoiled));
        } else {
            spoil(topOfMarketIn(spoiled), 100);
        }

        try (Restarted sound = new Restarted(crashed);
                Restarted mended = new Restarted(spoiled)) {
            assertThat(mended.replayed).isGreaterThan(2 * INPUTS);
            assertThat(mended.everythingSent()).containsExactlyElementsOf(sound.everythingSent());
        }
    }

    @Test
    void aStreamThatIsDamagedWhileItRunsIsMendedBeforeAnyOfItIsSent() throws Exception {
        Path crashed = crashAfterACheckpoint(6);
        Path spoiled = Restarted.copy(crashed, folder.resolve("spoiled"));

        try (Restarted sound = new Restarted(crashed);
                Restarted mended = new Restarted(spoiled)) {
            spoil(topOfMarketIn(spoiled), 100);
            spoil(topOfMarketIn(spoiled).resolveSibling("fix-port-1.stream"), 100);
            assertThat(mended.everythingSent()).containsExactlyElementsOf(sound.everythingSent());
        }
    }

    @Test
    void damageBeforeTheCheckpointIsReportedOnceThePortsAreOpen() throws Exception {
        Path crashed = crashAfterACheckpoint(7);
        Path inputs = Day.findIn(crashed).get(0).inputs().folder().resolve("0000000000000000001/19700101F.cq4");
        try (InputStream in = Files.newInputStream(inputs)) {
            spoil(inputs, new String(in.readNBytes(1 << 18), ISO_8859_1).indexOf(Fixture.SERIES.get(0)));
        }

        try (Restarted resumed = new Restarted(crashed)) {
            assertThat(resumed.replayed).isBetween((long) INPUTS, INPUTS + ZONES);
            for (int waits = 0; waits < 3_000 && resumed.exchange.damage().isEmpty(); waits++) {
                Thread.sleep(10);
            }
            assertThat(resumed.exchange.damage().orElseThrow()).contains(inputs.toString(), "at sequence", "checksum");
        }
    }

    /** A copy of a live directory, whose last checkpoint is followed by {@link #INPUTS} inputs. */
    private Path crashAfterACheckpoint(long seed) throws Exception {
        List<EventSink> sinks = new ArrayList<>();
        Engine model = WideDay.engine(event -> sinks.forEach(sink -> sink.onEvent(event)));
        WideDay day = new ComplexDay(seed, model.reference(), false);
        sinks.add(day);
        Path data = folder.resolve("data");
        try (Restarted live = new Restarted(data, builder -> builder.listing(WideDay.listing()))) {
            for (int i = 1; i <= 3 * INPUTS; i++) {
                Input input = Fixture.bounded(
                        i == 1
                                ? new Restart()
                                : i % 2 == 0 && !model.market().backlog.isEmpty() ? new Tick() : day.next(),
                        seed < 5 ? Fixture.stepsFor(seed) : 0);
                model.apply(day.now(), input);
                live.exchange.submitAt(day.now(), input);
                if (i == 2 * INPUTS) {
                    live.exchange.call(new TakeSnapshot());
                }
            }
            live.exchange.drain();
            Snapshots checkpoints = new Cache(topOfMarketIn(data).getParent(), Disk.REAL).checkpoints();
            while (checkpoints.sequences().isEmpty()) {
                Thread.sleep(10);
            }
            return Restarted.copy(data, folder.resolve("crashed"));
        }
    }

    private static Path topOfMarketIn(Path data) {
        return data.resolve("streams/2030-01-07/feed-ISE-top.stream");
    }

    private static void spoil(Path path, int at) throws IOException {
        try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw")) {
            file.seek(at);
            int was = file.readByte();
            file.seek(at);
            file.write(was ^ 1);
        }
    }
}
