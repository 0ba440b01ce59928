package org.breakwater.sequencer;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.breakwater.engine.Engine;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.input.Roll;
import org.breakwater.journal.Cache;
import org.breakwater.journal.DataDirectory;
import org.breakwater.journal.Day;
import org.breakwater.journal.LogWriter;
import org.breakwater.sequencer.output.Output;
import org.breakwater.sequencer.output.Publisher;

/** The files that a running exchange writes, which are those of one day at a time. */
final class Recorder implements AutoCloseable {
    private record Open(
            Day day, Path opening, LogWriter inputs, LogWriter events, Snapshotter snapshots, Scrubber scrubber) {}

    private final DataDirectory data;
    private final Replay state;
    private final Publisher.Factory publishers;
    private final Snapshotter.Interval interval;
    private final Executor committer;
    private volatile Open today;

    /** The committer is whatever waits for the disk on the engine's behalf. */
    Recorder(DataDirectory data, Recovery.Recovered recovered, Snapshotter.Interval interval, Executor committer) {
        this.data = data;
        this.state = recovered.replay();
        this.publishers = recovered.publishers();
        this.interval = interval;
        this.committer = committer;
        today = open(recovered.day(), state.sequence(), recovered.unchecked());
        today.snapshots.addWork(state.work);
    }

    Recorder(DataDirectory data, Recovery.Recovered recovered, Snapshotter.Interval interval) {
        this(data, recovered, interval, newCommitter());
    }

    /** Makes the folder of a journal's first day, with nothing listed. */
    static Day firstDay(DataDirectory data, long timeNanos) {
        Encoder empty = new Encoder();
        new Engine(event -> {}).snapshot(empty);
        return data.beginDay(Times.dateAt(timeNanos), 0, empty.toByteArray());
    }

    /**
     * Makes the folder that follows a day whose last input was this roll. Its name is later, whatever the roll says.
     */
    static Day dayAfter(DataDirectory data, Day day, Roll roll, Engine engine, long sequence) {
        LocalDate soonest = LocalDate.parse(day.name()).plusDays(1);
        LocalDate asked = Times.dateOrNull(roll.next);
        return data.beginDay(asked != null && asked.isAfter(soonest) ? asked : soonest, sequence, file -> {
            Encoder frames = new Encoder(part -> file.write(part.array(), 0, part.length()));
            engine.snapshot(frames);
            file.write(frames.array(), 0, frames.length());
        });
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

    Scrubber scrubber() {
        return today.scrubber;
    }

    /** Fails, as a write would, if the next start would not find what is being recorded. Any thread may call this. */
    void requireFiles() {
        Open open = today;
        data.requireLock();
        open.inputs.requireInPlace();
        open.events.requireInPlace();
        if (!Files.exists(open.opening)) {
            throw new UncheckedIOException(
                    new IOException(open.opening + " has been deleted or moved under the running exchange"));
        }
    }

    /** The part of that which is quick enough to come before each acknowledgement. */
    void requireInputs() {
        data.requireLock();
        inputs().requirePresent();
    }

    /** Puts the whole day so far on disk, with a snapshot at its end. */
    void checkpoint() {
        requireFiles();
        events().force();
        snapshots().takeNow();
    }

    /** On the engine's thread, while the journal's waits. The old day is whole on disk before the new one appears. */
    void roll(Roll roll) {
        long sequence = events().nextSequence() - 1;
        events().flush();
        events().force();
        state.output().commit();
        snapshots().finish();
        close();
        Day next = dayAfter(data, day(), roll, state.engine(), sequence);
        Recovery.beginStreams(state, next, data.cacheOf(next), publishers);
        today = open(next, sequence, 0);
    }

    @Override
    public void close() {
        try (LogWriter inputs = inputs();
                LogWriter events = events();
                Output output = state.output();
                Scrubber scrubber = scrubber()) {
            snapshots().close();
        }
    }

    /** One thread, which ends when it has been idle for a while, and so needs no closing. */
    private static Executor newCommitter() {
        return new ThreadPoolExecutor(
                0,
                1,
                1,
                TimeUnit.SECONDS,
                new LinkedBlockingQueue<>(),
                task -> new Thread(task, "breakwater-snapshot"));
    }

    private Open open(Day day, long sequence, long unchecked) {
        data.enter(day);
        Cache cache = data.cacheOf(day);
        LogWriter inputs = day.inputs().writeFrom(sequence + 1);
        try {
            LogWriter events = day.events().writeFrom(sequence + 1);
            return new Open(
                    day,
                    day.snapshots().file(day.openingSequence()),
                    inputs,
                    events,
                    new Snapshotter(day, cache, inputs, events, state, interval, committer),
                    new Scrubber(day, cache, state.output().streams(), publishers, unchecked));
        } catch (RuntimeException e) {
            inputs.close();
            throw e;
        }
    }
}
