package org.breakwater.console.board;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import org.breakwater.engine.Overview;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.FilledAway;
import org.breakwater.engine.messages.event.Rejected;
import org.breakwater.engine.messages.event.Traded;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.journal.Day;
import org.breakwater.sequencer.Replay;
import org.jspecify.annotations.Nullable;

/**
 * The exchange as the journal has told of it so far. The books are those of a replay of its own, so the live engine is
 * never touched, and no rule is written a second time to work them out.
 */
public final class Board implements AutoCloseable {
    public final Tape tape;
    public final Notices notices;
    public final Trail trail = new Trail();

    private final Replay replay;
    private final Path data;
    private @Nullable String refusal;
    private long rejects;
    private long kills;

    Board(Day day) {
        replay = new Replay(day, day.openingSequence());
        data = requireNonNull(day.folder().toAbsolutePath().getParent());
        tape = new Tape(reference());
        notices = new Notices(reference());
        replay.tell((sequence, time, event) -> onEvent(time, event));
    }

    public ReferenceData reference() {
        return replay.engine().reference();
    }

    public Overview overview() {
        return new Overview(replay.engine());
    }

    /** The last input that it shows. */
    public long sequence() {
        return replay.sequence();
    }

    public long time() {
        return replay.engine().now();
    }

    public long rejects() {
        return rejects;
    }

    public long kills() {
        return kills;
    }

    public long sessions() {
        return reference().ports.all().filter(replay.engine()::isLoggedIn).count();
    }

    @Override
    public void close() {
        replay.close();
    }

    void advanceTo(long sequence) {
        while (replay.sequence() < sequence) {
            if (replay.isAtRoll()) {
                replay.continueIn(Day.findIn(data).stream()
                        .filter(day -> day.inputs().begins(replay.sequence() + 1))
                        .findFirst()
                        .orElseThrow());
            }
            refusal = null;
            if (!replay.next()) {
                throw new IllegalStateException("the journal ends before input " + sequence);
            }
            trail.onInput(replay, refusal);
        }
    }

    private void onEvent(long time, Event event) {
        switch (event.type()) {
            case TRADED -> tape.onTrade(time, (Traded) event);
            case FILLED_AWAY -> onFillAway(time, (FilledAway) event);
            case REJECTED -> {
                rejects++;
                refusal = ((Rejected) event).why();
            }
            case QUOTE_REJECTED -> rejects++;
            case KILLED -> {
                kills++;
                notices.onEvent(time, event);
            }
            default -> notices.onEvent(time, event);
        }
    }

    private void onFillAway(long time, FilledAway fill) {
        tape.onFillAway(
                time,
                fill,
                requireNonNull(
                        replay.engine().state().live.find(reference().ports.get(fill.port), fill.id)));
    }
}
