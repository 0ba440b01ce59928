package org.breakwater.review;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.breakwater.console.board.Overview;
import org.breakwater.console.chain.Catalog;
import org.breakwater.engine.Engine;
import org.breakwater.engine.codec.Row;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.journal.Day;
import org.breakwater.replay.review.Sentences;
import org.breakwater.replay.review.Window;
import org.breakwater.replay.text.InputException;
import org.breakwater.sequencer.Entries;
import org.breakwater.sequencer.Replay;
import org.jspecify.annotations.Nullable;

/** The market just after any input. The replay is kept where it is, so that a step forward is quick. */
final class Moments implements AutoCloseable {

    private static final int MAX_EVENTS = 200;

    private @Nullable Replay replay;
    private @Nullable Path replayed;

    private Catalog catalog = new Catalog(new ReferenceData());

    synchronized Map<String, Object> of(Query query) {
        Day day = query.day();
        Survey survey = query.survey();
        long sequence = query.sequence();
        if (sequence <= day.openingSequence()) {
            throw new InputException(day.name() + " has no inputs");
        }
        Catalog.Choice choice = Catalog.Choice.of(query::text);
        Replay there = survey.pausedFor(() -> replayTo(day, sequence));
        Engine engine = there.engine();
        catalog = catalog.isOf(engine.reference()) ? catalog : new Catalog(engine.reference());
        Overview overview = new Overview(engine);
        return describe(day, there.sequence(), engine.reference())
                .with("day", day.name())
                .with("first", day.openingSequence() + 1)
                .with("last", survey.last())
                .with(
                        "chain",
                        catalog.chainOf(choice, Times.dateAt(engine.now()))
                                .map(chain -> chain.read(engine, survey.volumesAt(sequence), true)
                                        .get())
                                .orElse(Map.of()))
                .with("sessions", overview.sessions(member -> true).toList())
                .with("blocks", overview.blocks(member -> true).toList())
                .map();
    }

    @Override
    public synchronized void close() {
        if (replay != null) {
            replay.close();
        }
        replay = null;
    }

    /** A jump lets go of the last market before it loads the next, since each may fill half of the heap. */
    private Replay replayTo(Day day, long sequence) {
        if (replay == null
                || !day.folder().equals(replayed)
                || replay.sequence() > sequence
                || replay.sequence() + 1 < day.snapshotBy(sequence)) {
            close();
            catalog = new Catalog(new ReferenceData());
            replay = Window.replayTo(day, sequence);
            replayed = day.folder();
        }
        while (replay.sequence() < sequence && replay.next()) {}
        return replay;
    }

    /** With the events as they were recorded. */
    private static Row describe(Day day, long sequence, ReferenceData names) {
        try (Entries entry = new Entries(day, sequence)) {
            if (!entry.next()) {
                throw new InputException("input " + sequence + " has not been recorded");
            }
            return describe(entry, names);
        }
    }

    private static Row describe(Entries entry, ReferenceData names) {
        List<Map<String, Object>> told = new ArrayList<>();
        AtomicInteger count = new AtomicInteger();
        entry.forEachEvent(event -> {
            if (count.incrementAndGet() <= MAX_EVENTS) {
                told.add(Links.of(event, names)
                        .with("text", Sentences.of(event, entry.input(), names))
                        .map());
            }
        });
        return new Row()
                .with("seq", entry.sequence())
                .time("time", entry.timeNanos())
                .with("cause", Sentences.cause(entry.input(), names))
                .with("events", told)
                .with("eventsInAll", count.get());
    }
}
