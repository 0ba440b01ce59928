package org.breakwater.sequencer;

import java.util.ArrayList;
import java.util.List;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.EventSink;
import org.breakwater.engine.messages.event.EventType;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.journal.DamageException;
import org.breakwater.journal.Day;
import org.breakwater.journal.JournalException;
import org.breakwater.journal.LogReader;
import org.jspecify.annotations.Nullable;

/**
 * Reads a day's entries, each an input with the events it caused, from any one on. An entry appears only once its
 * events are recorded, and so only once it is safe. A {@link DayReader} also knows the names in them.
 */
public sealed class Entries implements AutoCloseable permits DayReader {
    private final boolean lenient;
    private final LogReader inputs;
    private final LogReader events;
    private final Decoder inputDecoder = new Decoder();
    private final Decoder eventDecoder = new Decoder();
    private final Decoder peek = new Decoder();
    private @Nullable Input input;

    public Entries(Day day, long first) {
        lenient = day.isLenient();
        inputs = day.inputs().readFrom(first);
        events = day.events().readFrom(first);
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
        return true;
    }

    public long sequence() {
        return inputs.sequence();
    }

    public long timeNanos() {
        return inputs.timeNanos();
    }

    /** The code of the input's type. */
    public int inputCode() {
        return inputs.bytes()[inputs.offset()] & 0xff;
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
            throw unreadable(e);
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

    /** Passes over the accepted quotes, which are nearly all of a day. Returns how many those were. */
    public int forEachEventButQuotes(EventSink sink) {
        int quotes = 0;
        eventDecoder.wrap(events.bytes(), events.offset(), events.length());
        while (eventDecoder.hasNext()) {
            if (eventDecoder.nextType() == EventType.QUOTED.code()) {
                eventDecoder.skip();
                quotes++;
            } else {
                sink.onEvent(nextEvent());
            }
        }
        return quotes;
    }

    /** The events as frames, for a reader that decodes few of them. It is in place of {@link #forEachEvent}. */
    public Decoder eventFrames() {
        return eventDecoder.wrap(events.bytes(), events.offset(), events.length());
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

    @Override
    public void close() {
        inputs.close();
        events.close();
    }

    /** The complaint for an input that this release cannot make sense of. */
    public JournalException unreadable(IllegalArgumentException cause) {
        return Replay.unreadable(inputs, cause);
    }

    private Event nextEvent() {
        try {
            return eventDecoder.nextEvent();
        } catch (IllegalArgumentException e) {
            throw Replay.unreadable(events, e);
        }
    }
}
