package org.breakwater.sequencer;

import java.time.LocalDate;
import java.util.concurrent.Executor;
import org.breakwater.engine.Engine;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.input.Roll;
import org.breakwater.journal.DataDirectory;
import org.breakwater.journal.Day;
import org.breakwater.journal.LogWriter;

/** The files that a running exchange writes, which are those of one day at a time. */
final class Recorder implements AutoCloseable {
    private record Open(Day day, LogWriter inputs, LogWriter events, Snapshotter snapshots) {}

    private final DataDirectory data;
    private final long snapshotInterval;
    private final Executor committer;
    private volatile Open today;

    Recorder(DataDirectory data, Day day, long sequence, long snapshotInterval, Executor committer) {
        this.committer = committer;
        this.data = data;
        this.snapshotInterval = snapshotInterval;
        today = open(day, sequence);
    }

    /** Snapshots are committed by a thread each. */
    Recorder(DataDirectory data, Recovery.Recovered recovered, long snapshotInterval) {
        this(
                data,
                recovered.day(),
                recovered.replay().sequence(),
                snapshotInterval,
                commit -> new Thread(commit, "breakwater-snapshot").start());
    }

    /** Makes the folder of a journal's first day, with nothing listed. */
    static Day firstDay(DataDirectory data, long timeNanos) {
        Encoder empty = new Encoder();
        new Engine(event -> {}).snapshot(empty);
        return data.beginDay(Exchange.dateAt(timeNanos), 0, empty.toByteArray());
    }

    /**
     * Makes the folder that follows a day whose last input was this roll. Its name is later, whatever the roll says.
     */
    static Day dayAfter(DataDirectory data, Day day, Roll roll, Engine engine, long sequence) {
        LocalDate soonest = LocalDate.parse(day.name()).plusDays(1);
        LocalDate asked = Times.dateOrNull(roll.next);
        Encoder state = new Encoder();
        engine.snapshot(state);
        return data.beginDay(asked != null && asked.isAfter(soonest) ? asked : soonest, sequence, state.toByteArray());
    }

    Day day() {
        return today.day;
    }

    LogWriter inputs() {
        return today.inputs;
    }

    LogWriter events() {
        return today.events;
    }

    Snapshotter snapshots() {
        return today.snapshots;
    }

    /** Puts the whole day so far on disk, with a snapshot at its end. */
    void checkpoint(Engine engine) {
        events().force();
        snapshots().takeNow(engine, events().nextSequence() - 1);
    }

    /** On the engine's thread, while the journal's waits. The old day is whole on disk before the new one appears. */
    void roll(Roll roll, Engine engine) {
        long sequence = events().nextSequence() - 1;
        events().flush();
        events().force();
        close();
        today = open(dayAfter(data, day(), roll, engine, sequence), sequence);
    }

    @Override
    public void close() {
        try (LogWriter inputs = inputs();
                LogWriter events = events()) {
            snapshots().close();
        }
    }

    private Open open(Day day, long sequence) {
        data.enter(day);
        LogWriter inputs = day.inputs().writeFrom(sequence + 1);
        try {
            return new Open(
                    day,
                    inputs,
                    day.events().writeFrom(sequence + 1),
                    new Snapshotter(day.snapshots(), inputs::force, snapshotInterval, committer));
        } catch (RuntimeException e) {
            inputs.close();
            throw e;
        }
    }
}
