package org.breakwater.sequencer;

import java.util.Collections;
import java.util.List;
import java.util.stream.LongStream;
import org.breakwater.engine.messages.input.Roll;
import org.breakwater.journal.DamageException;
import org.breakwater.journal.DataDirectory;
import org.breakwater.journal.Day;
import org.breakwater.journal.Log;
import org.breakwater.journal.LogReader;
import org.breakwater.journal.LogWriter;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Brings a day back to where its journal ends. Inputs that were never acknowledged may be torn, and are left behind;
 * events that a crash cut off are made again. Any other damage, or a difference from a recorded event, stops the start
 * before a file has changed.
 */
final class Recovery {
    private static final Logger LOG = LoggerFactory.getLogger(Recovery.class);

    private final Day day;
    private final Log.Extent inputs;
    private final Log.Extent events;

    private Recovery(Day day, boolean isCopy) {
        this.day = day;
        this.inputs = day.inputs().scanFrom(day.openingSequence() + 1);
        Log.Extent found = day.events().scanFrom(day.openingSequence() + 1);
        this.events = isCopy ? new Log.Extent(Math.min(found.last(), inputs.last()), 0, found.damage()) : found;
    }

    /** The day to go on with, and a replay that has reached the last input, all of whose events are recorded. */
    record Recovered(Day day, Replay replay) {}

    static Recovered of(DataDirectory data, Day latest) {
        return recover(data, latest, false);
    }

    /**
     * A node's journal is a copy of the cluster's log, so its events may have outrun inputs that the log will bring
     * again.
     */
    static Recovered ofCopy(DataDirectory data, Day latest) {
        return recover(data, latest, true);
    }

    private static Recovered recover(DataDirectory data, Day latest, boolean isCopy) {
        Replay replay = replayOf(latest, isCopy);
        // A crash may have come between a day's last input and the next day's folder.
        return new Recovered(
                replay.isAtRoll()
                        ? Recorder.dayAfter(data, latest, (Roll) replay.input(), replay.engine(), replay.sequence())
                        : latest,
                replay);
    }

    private static Replay replayOf(Day day, boolean isCopy) {
        Recovery recovery = new Recovery(day, isCopy);
        recovery.requireAcknowledgedInputs();
        // The ports and the replay tools begin from this one, so no other snapshot can stand in for it.
        day.snapshots().read(day.openingSequence());
        try (Replay replay = recovery.fromLatestSnapshot()) {
            recovery.compareRecordedEvents(replay);
            recovery.recordMissingEvents(replay);
            return replay;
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

    private void compareRecordedEvents(Replay replay) {
        try (LogReader recorded = day.events().readFrom(replay.sequence() + 1)) {
            while (replay.sequence() < events.last()) {
                if (!replay.next() || !recorded.next() || !replay.matches(recorded)) {
                    throw new DamageException(
                            recorded.file(),
                            replay.sequence(),
                            "replay contradicts the recorded events; 'breakwater verify' shows how");
                }
            }
        }
    }

    private void recordMissingEvents(Replay replay) {
        // A process that was killed may have left either log in the page cache alone, and new segments will rest on
        // both.
        day.inputs().force();
        day.events().force();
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
            }
            writer.flush();
            writer.force();
        }
    }
}
