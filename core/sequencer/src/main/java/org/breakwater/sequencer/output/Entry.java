package org.breakwater.sequencer.output;

import org.breakwater.engine.Engine;
import org.breakwater.engine.market.Market;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.Tick;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.journal.streams.Streams;

/** The input that is being applied, and where: all that a {@link Publisher} knows beyond its events. */
public final class Entry {
    private final Engine engine;
    private final String day;
    private final Streams streams;
    long sequence;
    long timeNanos;
    Input input = new Tick();

    Entry(Engine engine, String day, Streams streams) {
        this.engine = engine;
        this.day = day;
        this.streams = streams;
    }

    public long sequence() {
        return sequence;
    }

    public long timeNanos() {
        return timeNanos;
    }

    public Input input() {
        return input;
    }

    /** The engine's own. It is for reading. */
    public Market market() {
        return engine.market();
    }

    public ReferenceData reference() {
        return engine.reference();
    }

    /** The day's name, such as 2030-01-07. */
    public String day() {
        return day;
    }

    public Streams streams() {
        return streams;
    }
}
