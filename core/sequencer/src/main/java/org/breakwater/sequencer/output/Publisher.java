package org.breakwater.sequencer.output;

import java.util.List;
import org.breakwater.engine.book.EngineListener;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.messages.input.Input;

/**
 * Turns one day's events into one protocol's messages. It runs on the engine's thread, in recovery as when live, so
 * what it writes must follow from the journal alone. It touches no socket, and waits for nothing.
 */
public interface Publisher extends EngineListener {
    /** Makes a new day's publishers. */
    @FunctionalInterface
    interface Factory {
        Factory NONE = entry -> List.of();

        List<Publisher> create(Entry entry);
    }

    /** A checkpoint is of use only if it has state under the name of every publisher. */
    String name();

    /** Either this or {@link #restore} comes first. The engine then holds what the day opened with. */
    default void beginDay() {}

    /** Writes all that it must remember, as frames. It is called between inputs, and must be quick. */
    void save(Encoder out);

    void restore(Decoder saved);

    /** Whether the next day's publisher is restored from this one, and does not begin afresh. */
    default boolean outlastsDay() {
        return false;
    }

    /** Inputs to be journaled once the day's sessions have ended, and before its roll. It is called between batches. */
    default List<Input> lastInputs() {
        return List.of();
    }

    /** Quotes are nearly all of the events, so only a publisher that says so is told of them. */
    default boolean followsQuotes() {
        return false;
    }

    default void beforeInput() {}

    default void afterInput() {}

    /** The inputs so far are recorded, and their streams can be read. */
    default void afterBatch() {}
}
