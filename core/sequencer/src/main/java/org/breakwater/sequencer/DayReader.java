package org.breakwater.sequencer;

import java.util.ArrayList;
import java.util.List;
import org.breakwater.engine.Engine;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.EventSink;
import org.breakwater.engine.messages.event.EventType;
import org.breakwater.engine.messages.input.Definition;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.InputType;
import org.breakwater.engine.messages.input.Restart;
import org.breakwater.engine.reference.BadDefinitionException;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.journal.DamageException;
import org.breakwater.journal.Day;
import org.breakwater.journal.LogReader;
import org.jspecify.annotations.Nullable;

/**
 * Reads a day as it was recorded: each input with the events it caused. An entry appears only once its events are
 * recorded, and so only once it is safe.
 */
public final class DayReader implements AutoCloseable {
    private final ReferenceData reference;
    private final Engine start;
    private final boolean lenient;
    private final LogReader inputs;
    private final LogReader events;
    private final Decoder inputDecoder = new Decoder();
    private final Decoder eventDecoder = new Decoder();
    private final Decoder peek = new Decoder();
    private @Nullable Input input;

    public DayReader(Day day) {
        this(day, day.openingSequence());
    }

    /** Begins after one of the day's snapshots. */
    public DayReader(Day day, long snapshot) {
        lenient = day.isLenient();
        start = new Engine(event -> {});
        Replay.restore(day, snapshot, start);
        reference = start.reference();
        inputs = day.inputs().readFrom(snapshot + 1);
        events = day.events().readFrom(snapshot + 1);
    }

    /** The state that the reading began from. Only its reference data is kept up. */
    public Engine start() {
        return start;
    }

    /** False at the end; a later call finds what has been recorded since. */
    public boolean next() {
        if (!events.next()) {
            return false;
        }
        if (!inputs.next()) {
            if (lenient) {
                return false;
            }
            throw new DamageException(
                    inputs.file(), events.sequence(), "an input is missing, though its events are recorded");
        }
        input = null;
        if (InputType.isDefinition(inputs.bytes()[inputs.offset()] & 0xff)) {
            define((Definition) input());
        } else if (inputs.bytes()[inputs.offset()] == InputType.RESTART.code()) {
            useRules((Restart) input());
        }
        return true;
    }

    public long sequence() {
        return inputs.sequence();
    }

    public long timeNanos() {
        return inputs.timeNanos();
    }

    /** It is decoded only if it is asked for. */
    public Input input() {
        try {
            if (input == null) {
                input = inputDecoder
                        .wrap(inputs.bytes(), inputs.offset(), inputs.length())
                        .nextInput();
            }
            return input;
        } catch (IllegalArgumentException e) {
            throw Replay.unreadable(inputs, e);
        }
    }

    /** Copies that may be kept. It leaves a call of {@link #forEachEvent} undisturbed. */
    public List<Event> events() {
        List<Event> all = new ArrayList<>();
        for (peek.wrap(events.bytes(), events.offset(), events.length()); peek.hasNext(); ) {
            all.add(Decoder.copyOf(peek.nextEvent()));
        }
        return all;
    }

    public void forEachEvent(EventSink sink) {
        eventDecoder.wrap(events.bytes(), events.offset(), events.length());
        while (eventDecoder.hasNext()) {
            sink.onEvent(nextEvent());
        }
    }

    /** Leaves a call of {@link #forEachEvent} undisturbed. */
    public boolean hasEvent(EventType type) {
        for (peek.wrap(events.bytes(), events.offset(), events.length()); peek.hasNext(); ) {
            if (peek.begin() == type.code()) {
                return true;
            }
        }
        return false;
    }

    /** What was listed at this point of the day. It is this reader's own copy. */
    public ReferenceData reference() {
        return reference;
    }

    @Override
    public void close() {
        inputs.close();
        events.close();
    }

    private Event nextEvent() {
        try {
            return eventDecoder.nextEvent();
        } catch (IllegalArgumentException e) {
            throw Replay.unreadable(events, e);
        }
    }

    private void useRules(Restart restart) {
        try {
            reference.useRules(restart.rules);
        } catch (IllegalArgumentException e) {
            throw Replay.unreadable(inputs, e);
        }
    }

    private void define(Definition definition) {
        try {
            reference.define(definition);
        } catch (BadDefinitionException refused) {
            // The engine refused it for the same reason, and its event says so.
        }
    }
}
