package org.breakwater.sequencer.output;

import java.util.List;
import org.breakwater.engine.Engine;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.Restart;
import org.breakwater.engine.messages.input.Tick;
import org.breakwater.engine.messages.saved.SavedSession;
import org.breakwater.engine.records.Reporting;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.journal.streams.Streams;

/** The input that is being applied, and where: all that a {@link Publisher} knows beyond its events. */
public final class OutputContext {
    private final Engine engine;
    private final String day;
    private final Streams streams;
    private final Reporting reporting;
    private final TimeOfDay clock;
    private long sequence;
    private long timeNanos;
    private Input input = new Tick();

    OutputContext(Engine engine, String day, Streams streams, Reporting reporting) {
        this.reporting = reporting;
        this.engine = engine;
        this.day = day;
        this.streams = streams;
        clock = new TimeOfDay(engine.reference());
    }

    void moveTo(long sequence, long timeNanos, Input input) {
        this.sequence = sequence;
        this.timeNanos = timeNanos;
        // Storing a reference costs a garbage collector's barrier, and the decoder uses its inputs again.
        if (!this.input.equals(input)) {
            this.input = input;
        }
    }

    public long sequence() {
        return sequence;
    }

    /** The input's number for use in ids, which no input that a restore has lost has had. */
    public long number() {
        return engine.market().numbers.ofInput(sequence);
    }

    /**
     * Whether the day's sessions have had to begin again, as far as the journal has said yet. A restore does that, and
     * so does the start of a release whose wire messages differ.
     */
    public boolean hasNewSessions() {
        return SessionName.begunAgain(day, engine) != Times.NONE;
    }

    /** Whether the input in hand is such a start. It is for {@link Publisher#afterInput}. */
    public boolean beginsNewSessions() {
        return input instanceof Restart restart && (restart.restore || engine.messagesChanged() == timeNanos);
    }

    /** What a publisher may ask of the engine. */
    public Reporting reporting() {
        return reporting;
    }

    public long timeNanos() {
        return timeNanos;
    }

    /** Nanoseconds since midnight in New York, which is how every binary protocol tells the time. */
    public long timeOfDay() {
        return clock.at(timeNanos);
    }

    public Input input() {
        return input;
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

    /** For {@link Publisher#beginDay}. */
    public List<SavedSession> carriedReports() {
        return engine.carriedReports();
    }
}
