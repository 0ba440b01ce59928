package org.breakwater.sequencer;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.breakwater.engine.Engine;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.journal.SnapshotWriter;
import org.breakwater.journal.Snapshots;
import org.jspecify.annotations.Nullable;

/** Takes snapshots. The engine pauses only to copy its state to the page cache; another thread waits for the disk. */
final class Snapshotter implements AutoCloseable {
    static final long USUAL_INTERVAL = 500_000;

    /** A large state is saved less often, so that snapshots never write more than the journal does. */
    private static final int BYTES_PER_INPUT = 32;

    private final Snapshots snapshots;
    private final Runnable forceInputs;
    private final long interval;
    private final Encoder encoder = new Encoder(this::spill);
    private final Executor committer;

    private CompletableFuture<Void> commit = CompletableFuture.completedFuture(null);
    private @Nullable SnapshotWriter file;
    private long lastSequence;
    private long lastBytes;
    private boolean requested;

    Snapshotter(Snapshots snapshots, Runnable forceInputs, long interval, Executor committer) {
        this.committer = committer;
        this.snapshots = snapshots;
        this.forceInputs = forceInputs;
        this.interval = interval;
        this.lastSequence = Collections.max(snapshots.sequences());
    }

    /** Makes one due at the end of this batch. */
    void request() {
        requested = true;
    }

    void takeIfDue(Engine engine, long sequence) {
        if (requested || commit.isCompletedExceptionally()) {
            commit.join();
        }
        if ((requested && sequence > lastSequence)
                || (sequence - lastSequence >= Math.max(interval, lastBytes / BYTES_PER_INPUT) && commit.isDone())) {
            requested = false;
            take(engine, sequence);
        }
    }

    /** Takes a snapshot and waits until it is on disk. */
    void takeNow(Engine engine, long sequence) {
        commit.join();
        if (sequence > lastSequence) {
            take(engine, sequence);
            commit.join();
        }
    }

    /** Waits for a commit that is under way, since it needs the logs open. */
    @Override
    public void close() {
        commit.exceptionally(alreadyReported -> null).join();
    }

    private void take(Engine engine, long sequence) {
        SnapshotWriter writer = snapshots.create(sequence);
        file = writer;
        lastSequence = sequence;
        lastBytes = 0;
        engine.snapshot(encoder);
        spill(encoder);
        encoder.clear();
        commit = CompletableFuture.runAsync(
                () -> {
                    // A snapshot must never be on disk without the inputs that lead to it.
                    forceInputs.run();
                    writer.commit();
                },
                committer);
    }

    private void spill(Encoder frames) {
        requireNonNull(file).write(frames.array(), 0, frames.length());
        lastBytes += frames.length();
    }
}
