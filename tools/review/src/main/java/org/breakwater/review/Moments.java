package org.breakwater.review;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.breakwater.console.board.Overview;
import org.breakwater.console.chain.Catalog;
import org.breakwater.engine.Engine;
import org.breakwater.engine.codec.Row;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.reference.OptionClass;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.journal.Day;
import org.breakwater.replay.review.ClassReplay;
import org.breakwater.replay.review.Sentences;
import org.breakwater.replay.text.InputException;
import org.breakwater.sequencer.Entries;
import org.jspecify.annotations.Nullable;

/** The market just after any input. The last few replays are kept where they are, so that a step forward is quick. */
final class Moments implements AutoCloseable {
    private static final int REPLAYS_KEPT = 2;
    private static final int MAX_EVENTS = 200;

    /** The most recently used comes first. */
    private final Deque<ClassReplay> replays = new ArrayDeque<>();

    private Catalog catalog = new Catalog(new ReferenceData());

    synchronized Map<String, Object> of(Query query) {
        Day day = query.day();
        Survey survey = query.survey();
        long sequence = query.sequence();
        if (sequence <= day.openingSequence()) {
            throw new InputException(day.name() + " has no inputs");
        }
        Catalog.Choice choice = Catalog.Choice.of(query::text);
        ClassReplay replay =
                survey.pausedFor(() -> replayTo(day, sequence, reference -> Catalog.classOf(choice, reference)));
        Engine engine = replay.engine();
        catalog = catalog.isOf(engine.reference()) ? catalog : new Catalog(engine.reference());
        Overview overview = new Overview(engine);
        return describe(replay.entry(), engine.reference())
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
        replays.forEach(ClassReplay::close);
    }

    private ClassReplay replayTo(Day day, long sequence, Function<ReferenceData, @Nullable OptionClass> wanted) {
        ClassReplay replay = replays.stream()
                .filter(each -> each.isOf(day) && each.shows(wanted))
                .findFirst()
                .orElseGet(() -> new ClassReplay(day));
        replays.remove(replay);
        replays.addFirst(replay);
        if (replays.size() > REPLAYS_KEPT) {
            replays.removeLast().close();
        }
        replay.moveTo(sequence, wanted);
        return replay;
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
