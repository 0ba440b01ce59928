package org.breakwater.engine.messages;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Walks a message's fields to write or to read them. Each method is given a field's value and returns the value it
 * should have: the same when writing, and what was read when reading.
 */
@API(status = INTERNAL)
public interface Fields {
    /** Marks the next field as one that text must give. */
    default Fields required() {
        return this;
    }

    /**
     * Whether a layout may stop here, given whether all of its fields from here on are absent. The busiest messages
     * ask, since most of their fields are seldom used.
     */
    default boolean mayStop(boolean restIsAbsent) {
        return false;
    }

    int count(String label, int value);

    long number(String label, long value);

    /** A {@link Price}, or {@link Price#NONE}. */
    long price(String label, long value);

    /** Nanoseconds, or {@link Times#NONE}. */
    long duration(String label, long value);

    /** Nanoseconds since the epoch, or {@link Times#NONE}. */
    long time(String label, long value);

    /** A yes or no that text always shows. */
    boolean bool(String label, boolean value);

    /** A yes or no that text shows only when it is not as usual. */
    boolean flag(String label, boolean value, boolean usual);

    <E extends Enum<E> & Word> @Nullable E optionalWord(String label, @Nullable E value, Words<E> words);

    /** One of a fixed set of words. If text leaves it out, it keeps the value it has. */
    default <E extends Enum<E> & Word> E word(String label, E value, Words<E> words) {
        E word = optionalWord(label, value, words);
        return word == null ? value : word;
    }

    /** A number in the journal, and its name in the {@link Directory} in text. */
    int name(String label, int value, NameKind kind);

    int[] names(String label, int[] values, NameKind kind);

    void id(String label, ClientId id);

    void items(String label, Items<?> items);

    String text(String label, String value);

    List<String> texts(String label, List<String> values);

    /** A member's own bytes, which text shows one character each. */
    byte[] bytes(String label, byte[] value);
}
