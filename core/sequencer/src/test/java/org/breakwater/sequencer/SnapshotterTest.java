package org.breakwater.sequencer;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import org.breakwater.engine.Fixture;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.messages.input.Refusal;
import org.breakwater.engine.messages.input.TakeSnapshot;
import org.breakwater.engine.messages.input.Tick;
import org.breakwater.journal.DataDirectory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** When snapshots are taken, and what a slow disk does to that. */
class SnapshotterTest {
    private static final byte[] TICK = Encoder.encode(new Tick());

    private final Queue<Runnable> slowDisk = new ArrayDeque<>();
    private DataDirectory data;
    private Recorder recorder;
    private EngineStage stage;

    @BeforeEach
    void beginDay(@TempDir Path folder) {
        data = DataDirectory.lock(folder);
        Recovery.Recovered found = Recovery.of(data, Recorder.firstDay(data, Fixture.START), Teller.RECOVERY);
        recorder = new Recorder(data, found, new Snapshotter.Interval(100, 100_000), slowDisk::add);
        stage = new EngineStage(new byte[0], found.replay(), recorder, () -> {});
    }

    @AfterEach
    void close() {
        onDisk();
        recorder.close();
        data.close();
    }

    @Test
    void oneThatFallsDueIsPutOffUntilTheLastIsOnDisk() {
        apply(99, TICK);
        apply(1, TICK);
        apply(100, TICK);
        assertThat(onDisk()).containsExactly(0L, 100L);

        apply(1, TICK);
        assertThat(onDisk()).containsExactly(0L, 100L, 201L);
    }

    @Test
    void aFewLargeInputsMakeOneDue() {
        Refusal large = new Refusal();
        large.message = new byte[40_000];
        for (int i = 0; i < 4; i++) {
            apply(1, Encoder.encode(large));
        }

        assertThat(onDisk()).containsExactly(0L, 3L);
    }

    @Test
    void oneThatIsAskedForDoesNotWaitForTheDisk() {
        for (int i = 0; i < 3; i++) {
            apply(1, Encoder.encode(new TakeSnapshot()));
        }

        assertThat(onDisk()).containsExactly(0L, 1L, 2L, 3L);
        assertThat(data.cacheOf(recorder.day()).checkpoints().sequences()).containsExactly(2L, 3L);
    }

    private void apply(int times, byte[] input) {
        for (int i = 0; i < times; i++) {
            recorder.inputs().append(Fixture.START, input, 0, input.length);
            stage.apply(Fixture.START, input, 0, input.length);
        }
        recorder.inputs().flush();
        stage.endBatch();
    }

    private List<Long> onDisk() {
        while (!slowDisk.isEmpty()) {
            slowDisk.remove().run();
        }
        return recorder.day().snapshots().sequences();
    }
}
