package org.breakwater.sequencer;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import org.breakwater.engine.Engine;
import org.breakwater.engine.Fixture;
import org.breakwater.journal.DataDirectory;
import org.breakwater.journal.Snapshots;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a slow disk does to the times at which snapshots are taken. */
class SnapshotterTest {
    private static final int INTERVAL = 100;

    private final Engine engine = new Engine(event -> {});
    private Snapshots files;

    @BeforeEach
    void beginDay(@TempDir Path folder) {
        try (DataDirectory data = DataDirectory.lock(folder)) {
            files = Recorder.firstDay(data, Fixture.START).snapshots();
        }
    }

    @Test
    void oneThatFallsDueIsPutOffUntilTheLastIsOnDisk() {
        Queue<Runnable> commits = new ArrayDeque<>();
        Snapshotter snapshotter = new Snapshotter(files, () -> {}, INTERVAL, commits::add);

        snapshotter.takeIfDue(engine, 99);
        snapshotter.takeIfDue(engine, 100);
        snapshotter.takeIfDue(engine, 200);
        commits.remove().run();
        snapshotter.takeIfDue(engine, 201);
        commits.remove().run();

        assertThat(files.sequences()).containsExactly(0L, 100L, 201L);
    }

    @Test
    void oneThatIsAskedForWaitsForTheLast() {
        Executor slowDisk = CompletableFuture.delayedExecutor(50, TimeUnit.MILLISECONDS);
        try (Snapshotter snapshotter = new Snapshotter(files, () -> {}, INTERVAL, slowDisk)) {
            for (long sequence = 1; sequence <= 3; sequence++) {
                snapshotter.request();
                snapshotter.takeIfDue(engine, sequence);
            }
        }
        assertThat(files.sequences()).containsExactly(0L, 1L, 2L, 3L);
    }
}
