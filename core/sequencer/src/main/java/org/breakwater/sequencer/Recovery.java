package org.breakwater.sequencer;

import java.util.Collections;
import java.util.List;
import java.util.stream.LongStream;
import org.breakwater.engine.messages.input.Roll;
import org.breakwater.journal.Cache;
import org.breakwater.journal.DamageException;
import org.breakwater.journal.DataDirectory;
import org.breakwater.journal.Day;
import org.breakwater.journal.JournalException;
import org.breakwater.journal.Log;
import org.breakwater.journal.LogReader;
import org.breakwater.journal.LogWriter;
import org.breakwater.journal.Mark;
import org.breakwater.journal.streams.Streams;
import org.breakwater.sequencer.output.Checkpoint;
import org.breakwater.sequencer.output.Publisher;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Brings a day back to where its journal ends. It begins at the latest checkpoint, and reads nothing before it. With
 * none that it can use, it checks the whole day, and makes the streams again.
 *
 * <p>Inputs that were never acknowledged may be torn, and are left behind; events that a crash cut off are made again.
 * Any other damage that it meets, or a difference from a recorded event, stops the start before the journal has
 * changed.
 */
final class Recovery {
    private static final Logger LOG = LoggerFactory.getLogger(Recovery.class);

    /**
     * How to recover.
     *
     * @param isCopy a node's journal is a copy of the cluster's log, so its events may have outrun inputs that the log
     *     will bring again
     */
    record Settings(Publisher.Factory publishers, ProgressMeter progress, boolean isCopy) {}

    /**
     * The day to go on with, and a replay that has reached the last input, all of whose events are recorded.
     *
     * @param unchecked the day has not been read up to this input
     */
    record Recovered(Day day, Replay replay, Publisher.Factory publishers, long unchecked) {}

    private final Day day;
    private final Cache cache;
    private final Settings settings;
    private final Mark inputsMark;
    private final Mark eventsMark;
    private final Log.Extent inputs;
    private final Log.Extent events;

    /** Checks both logs from an entry on. */
    private Recovery(Day day, Cache cache, Settings settings, long first, Mark inputsMark, Mark eventsMark) {
        this.day = day;
        this.cache = cache;
        this.settings = settings;
        this.inputsMark = inputsMark;
        this.eventsMark = eventsMark;
        this.inputs = day.inputs().scanFrom(first, inputsMark);
        Log.Extent found = day.events().scanFrom(first, eventsMark);
        this.events =
                settings.isCopy ? new Log.Extent(Math.min(found.last(), inputs.last()), 0, found.damage()) : found;
    }

    static Recovered of(DataDirectory data, Day latest, Settings settings) {
        Recovered found = recover(latest, data.cacheOf(latest), settings);
        Replay replay = found.replay;
        if (!replay.isAtRoll()) {
            return found;
        }
        // A crash has come between a day's last input and the next day's folder.
        Day next = Recorder.dayAfter(data, latest, (Roll) replay.input(), replay.engine(), replay.sequence());
        beginStreams(replay, next, data.cacheOf(next), settings.publishers);
        return new Recovered(next, replay, settings.publishers, 0);
    }

    /** The replay's engine holds what the day opened with. */
    static void beginStreams(Replay replay, Day day, Cache cache, Publisher.Factory publishers) {
        cache.delete();
        replay.output().beginDay(replay.engine(), day, Streams.in(cache, List.of()), publishers);
    }

    private static Recovered recover(Day day, Cache cache, Settings settings) {
        long opening = day.openingSequence();
        List<Long> checkpoints = cache.checkpoints().sequences();
        for (int i = checkpoints.size() - 1; i >= 0; i--) {
            long sequence = checkpoints.get(i);
            try {
                Checkpoint checkpoint = Checkpoint.read(cache.checkpoints().read(sequence));
                return new Recovery(day, cache, settings, sequence, checkpoint.inputs(), checkpoint.events())
                        .fromCheckpoint(sequence, checkpoint);
            } catch (JournalException e) {
                LOG.warn("Not starting from the checkpoint at input {}: {}", sequence, e.getMessage());
            }
        }
        return new Recovery(day, cache, settings, opening + 1, Mark.NONE, Mark.NONE).fromOpening(opening);
    }

    private Recovered fromCheckpoint(long sequence, Checkpoint checkpoint) {
        if (Math.min(inputs.last(), events.last()) < sequence
                || !day.snapshots().sequences().contains(sequence)) {
            throw new JournalException("its snapshot, its input or its events cannot be read");
        }
        requireAcknowledgedInputs();
        Replay replay = new Replay(day, sequence, checkpoint.inputs());
        return catchUp(replay, sequence, () -> {
            if (replay.snapshotChecksum != checkpoint.snapshotChecksum()) {
                throw new JournalException("it is of another snapshot");
            }
            replay.output().resume(replay.engine(), day, cache, checkpoint, settings.publishers);
        });
    }

    /** With no publishers there are no streams to make, and any snapshot will do. */
    private Recovered fromOpening(long opening) {
        requireAcknowledgedInputs();
        // The replay tools begin from this one, so no other snapshot can stand in for it.
        day.snapshots().check(opening);
        Replay replay =
                settings.publishers.equals(Publisher.Factory.NONE) ? fromLatestSnapshot() : new Replay(day, opening);
        return catchUp(replay, 0, () -> beginStreams(replay, day, cache, settings.publishers));
    }

    private Recovered catchUp(Replay replay, long unchecked, Runnable openOutput) {
        try (replay) {
            openOutput.run();
            long first = replay.sequence();
            settings.progress.show("replay " + day.name(), inputs.last() - first, progress -> {
                Runnable step = () -> {
                    replay.output().commit();
                    progress.accept(replay.sequence() - first);
                };
                compareRecordedEvents(replay, step);
                secureTails();
                recordMissingEvents(replay, step);
            });
            return new Recovered(day, replay, settings.publishers, unchecked);
        } catch (RuntimeException | Error e) {
            replay.output().close();
            throw e;
        }
    }

    /**
     * The engine sees an input only once it is safe, so anything recorded after it shows that a member may have been
     * told.
     */
    private void requireAcknowledgedInputs() {
        long acknowledged = LongStream.of(
                        events.last(),
                        events.begun(),
                        inputs.begun(),
                        Collections.max(day.snapshots().sequences()))
                .max()
                .orElseThrow();
        DamageException damage = inputs.damage();
        if (inputs.last() < acknowledged) {
            throw damage != null
                    ? damage
                    : new DamageException(
                            day.inputs().folder(), inputs.last() + 1, "inputs up to " + acknowledged + " are missing");
        }
        if (damage != null) {
            LOG.warn("Leaving behind a torn tail that nobody was told of: {}", damage.getMessage());
        }
    }

    private Replay fromLatestSnapshot() {
        List<Long> snapshots = day.snapshots().sequences();
        for (int i = snapshots.size() - 1; i > 0; i--) {
            try {
                if (snapshots.get(i) <= events.last()) {
                    return new Replay(day, snapshots.get(i));
                }
            } catch (DamageException e) {
                LOG.warn("Falling back to an earlier snapshot: {}", e.getMessage());
            }
        }
        return new Replay(day, snapshots.get(0));
    }

    private void compareRecordedEvents(Replay replay, Runnable step) {
        try (LogReader recorded = day.events().readFrom(replay.sequence() + 1, eventsMark)) {
            while (replay.sequence() < events.last()) {
                if (!replay.next() || !recorded.next() || !replay.matches(recorded)) {
                    throw new DamageException(
                            recorded.file(),
                            replay.sequence(),
                            "replay contradicts the recorded events; 'breakwater verify' shows how");
                }
                step.run();
            }
        }
    }

    /**
     * New segments will rest on both logs. Each was on disk before the last snapshot was, but what follows it may be in
     * the page cache alone.
     */
    private void secureTails() {
        long unsure = Collections.max(day.snapshots().sequences()) + 1;
        day.inputs().secure(unsure, inputs.last(), inputsMark);
        day.events().secure(unsure, events.last(), eventsMark);
    }

    private void recordMissingEvents(Replay replay, Runnable step) {
        if (events.damage() != null) {
            LOG.warn("Making events again: {}", events.damage().getMessage());
        }
        if (replay.sequence() == inputs.last()) {
            return;
        }
        try (LogWriter writer = day.events().writeFrom(replay.sequence() + 1)) {
            while (replay.sequence() < inputs.last() && replay.next()) {
                writer.append(
                        replay.engine().now(),
                        replay.events().array(),
                        0,
                        replay.events().length());
                step.run();
            }
            writer.flush();
            writer.force();
        }
    }
}
