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
