package org.breakwater.sequencer;

import java.util.Collections;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import org.breakwater.engine.Engine;
import org.breakwater.engine.snapshot.SnapshotSink;
import org.breakwater.journal.Cache;
import org.breakwater.journal.Day;
import org.breakwater.journal.LogWriter;
import org.breakwater.journal.SnapshotParts;
import org.breakwater.journal.SnapshotWriter;
import org.breakwater.journal.Snapshots;
import org.breakwater.journal.streams.Streams;
import org.breakwater.sequencer.output.Checkpoint;
import org.breakwater.sequencer.output.Output;
import org.jspecify.annotations.Nullable;

/**
 * Takes snapshots, each with its checkpoint. The engine saves its state a little at a time, between batches, and
 * another thread puts the parts in order and waits for the disk.
 */
final class Snapshotter implements AutoCloseable {
    /**
     * When one is due: after this many inputs, or this many bytes of inputs and events, whichever comes first. A large
     * state is saved less often.
     */
    record Interval(long inputs, long bytes) {
        /** About a second of replay. */
        static final Interval USUAL = new Interval(500_000, 32 << 20);

        static Interval ofInputs(long inputs) {
            return new Interval(inputs, Long.MAX_VALUE);
        }
    }

    /** So snapshots take at most half as much disk as the journal does, and a start replays about twice the state. */
    private static final int WORK_PER_BYTE_SAVED = 2;

    private static final int SMALL_BYTES = 1 << 20;

    /** About a quarter of a millisecond of the engine's time. */
    private static final int STEP_BYTES = 32 << 10;

    /** Events and streams go to disk this often, since one large force would hold up the journal's small ones. */
    private static final int MOST_WORK_BETWEEN_FORCES = 4 << 20;

    /** More often while batches are small, since that is when members would notice the wait. */
    private static final int BATCHES_BETWEEN_FORCES = 64;

    private static final int LEAST_WORK_BETWEEN_FORCES = 1 << 20;

    private static final int MAX_WAITING_FOR_DISK = 8;
    private static final int CHECKPOINTS_KEPT = 2;

    private record Taking(long sequence, SnapshotParts parts, Checkpoint checkpoint) {}

    private final Snapshots snapshots;
    private final Cache cache;
    private final LogWriter inputs;
    private final LogWriter events;
    private final Engine engine;
    private final Output output;
    private final Interval interval;
    private final Executor committer;
    private final AtomicInteger waitingForDisk = new AtomicInteger();
    private final Streams streams;
    private final Runnable keepUp;

    private CompletableFuture<Void> commit = CompletableFuture.completedFuture(null);
    private @Nullable Taking taking;
    private long lastSequence;
    private long lastBytes;
    private long work;
    private long workAtLastStep;
    private long unforcedWork;
    private long unforcedBatches;
    private boolean requested;

    Snapshotter(
            Day day,
            Cache cache,
            LogWriter inputs,
            LogWriter events,
            Replay state,
            Interval interval,
            Executor committer) {
        this.snapshots = day.snapshots();
        this.cache = cache;
        this.inputs = inputs;
        this.events = events;
        this.engine = state.engine();
        this.output = state.output();
        this.interval = interval;
        this.committer = committer;
        lastSequence = Collections.max(snapshots.sequences());
        lastBytes = snapshots.file(lastSequence).toFile().length();
        streams = output.streams();
        keepUp = () -> {
            events.force();
            streams.forceLargest();
        };
        inBackground(cache::deleteEarlierDays);
    }

    /** Makes one due at the end of this batch, or as soon after as the last has been saved. */
    void request() {
        requested = true;
    }

    /** Counts a batch's bytes of inputs and events, which are a fair measure of what a start would have to replay. */
    void addWork(long bytes) {
        work += bytes;
        unforcedWork += bytes;
        unforcedBatches++;
    }

    /** Does what is due, for a short while. It is for between batches, and is true if there is more to do. */
    boolean step() {
        if (commit.isCompletedExceptionally()) {
            commit.join();
        }

        if (taking == null && isDue()) {
            begin();
        }
        if (isForceDue() && commit.isDone()) {
            unforcedWork = 0;
            unforcedBatches = 0;
            inBackground(keepUp);
        }
        if (taking == null) {
            return false;
        }
        // Under load it goes twice as fast as the journal, and so is done long before the next is due.
        save(Math.max(STEP_BYTES, 2 * (work - workAtLastStep)));
        workAtLastStep = work;
        return true;
    }

    /** Takes one, unless there is one already, and waits until it is on disk. */
    void takeNow() {
        save(Long.MAX_VALUE);
        if (sequence() > lastSequence) {
            begin();
            save(Long.MAX_VALUE);
        }
        commit.join();
    }

    /** Finishes one that has begun. The next day's could not begin otherwise. */
    void finish() {
        save(Long.MAX_VALUE);
    }

    /** Waits for a commit that is under way, since it needs the logs open. */
    @Override
    public void close() {
        commit.exceptionally(alreadyReported -> null).join();
        if (taking != null) {
            taking.parts.close();
        }
    }

    private long sequence() {
        return events.nextSequence() - 1;
    }

    private boolean isForceDue() {
        return unforcedWork
                >= (unforcedBatches < BATCHES_BETWEEN_FORCES ? MOST_WORK_BETWEEN_FORCES : LEAST_WORK_BETWEEN_FORCES);
    }

    private boolean isDue() {
        if (sequence() == lastSequence || waitingForDisk.get() >= (requested ? MAX_WAITING_FOR_DISK : 1)) {
            return false;
        }
        boolean worthIt = lastBytes < SMALL_BYTES || work >= WORK_PER_BYTE_SAVED * lastBytes;
        boolean longEnough = work >= interval.bytes || sequence() - lastSequence >= interval.inputs;
        return requested || (worthIt && longEnough);
    }

    private void begin() {
        lastSequence = sequence();
        work = 0;
        workAtLastStep = 0;
        SnapshotParts parts = cache.newParts(lastSequence);
        taking = new Taking(
                lastSequence,
                parts,
                Checkpoint.of(inputs.markBefore(lastSequence), events.markBefore(lastSequence), output));
        requested = false;
        engine.beginSnapshot((place, part) -> parts.add(place, part.array(), part.length()));
    }

    private void save(long bytes) {
        Taking current = taking;
        if (current == null) {
            return;
        }
        // Slices that are empty take time too.
        long slices = bytes / 128;
        for (long start = current.parts.bytes(); engine.continueSnapshot(); ) {
            if (current.parts.bytes() - start >= bytes || --slices == 0) {

                return;
            }
        }
        taking = null;

        lastBytes = current.parts.bytes();
        waitingForDisk.incrementAndGet();
        inBackground(() -> commit(current));
    }

    private void commit(Taking taken) {
        try (SnapshotParts parts = taken.parts) {
            // A snapshot must never be on disk without the inputs that lead to it, nor a checkpoint without their
            // output.
            inputs.force();
            events.force();
            streams.force();
            SnapshotWriter snapshot = snapshots.create(taken.sequence);
            parts.copyTo(snapshot, place -> place < SnapshotSink.REPORTING);
            snapshot.commit();
            SnapshotWriter checkpoint = cache.checkpoints().create(taken.sequence);
            taken.checkpoint.writeTo(checkpoint, snapshot.checksum());
            parts.copyTo(checkpoint, place -> place >= SnapshotSink.REPORTING);
            checkpoint.commit();
            cache.checkpoints().keepLatest(CHECKPOINTS_KEPT);
        }
        waitingForDisk.decrementAndGet();
    }

    private void inBackground(Runnable task) {
        commit = commit.thenRunAsync(() -> Errors.escalating(task), committer);
    }
}
