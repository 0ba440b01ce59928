package org.breakwater.sequencer.output;

import java.util.List;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.records.Records;

/**
 * Turns one day's records into one protocol's messages. It runs on the engine's thread, in recovery as when live, so
 * what it writes must follow from the journal alone. It touches no socket, and waits for nothing.
 */
public interface Publisher extends Records {
    /** Raise this with the first change to what any publisher sends for an input, since the last release. */
    int MESSAGES_VERSION = 1;

    /** Makes a new day's publishers. */
    @FunctionalInterface
    interface Factory {
        Factory NONE = context -> List.of();

        List<Publisher> create(OutputContext context);
    }

    /** A checkpoint is of use only if it has state under the name of every publisher. */
    String name();

    /**
     * Whether it hears of the orders, quotes and refusals of this protocol's ports, and is called before and after
     * their requests. Every publisher hears all else.
     */
    default boolean serves(Protocol protocol) {
        return false;
    }

    /** Either this or {@link #restore} comes first. */
    default void beginDay() {}

    /** Writes all that it must remember, as frames. It is called between inputs, and must be quick. */
    default void save(Encoder out) {}

    default void restore(Decoder saved) {}

    /** Whether the next day's publisher is restored from this one, and does not begin afresh. */
    default boolean outlastsDay() {
        return false;
    }

    /** Inputs to be journaled once the day's sessions have ended, and before its roll. It is called between batches. */
    default List<Input> lastInputs() {
        return List.of();
    }

    default void beforeInput() {}

    default void afterInput() {}

    /** The streams are about to be committed. */
    default void beforeCommit() {}

    /** The inputs so far are safe, and their streams can be read. */
    default void afterBatch() {}
}
