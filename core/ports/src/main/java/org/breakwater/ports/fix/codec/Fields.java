package org.breakwater.ports.fix.codec;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Price;

/**
 * The fields of a message, or of one entry of a repeating group. They are read where they lie, and numbers were
 * converted when their form was checked, so nothing here allocates but a long {@link #text}.
 */
public class Fields {
    /** What an absent number is read as, and one that is malformed or cannot be held exactly. */
    public static final long NONE = Price.NONE;

    /** By slot: where the value begins in the upper half, and where it ends. 0 if the field is absent. */
    final long[] spans = new long[Dictionary.SLOTS];

    final long[] numbers = new long[Dictionary.SLOTS];
    final Map<Integer, List<Fields>> groups = new HashMap<>();
    final ShortTexts texts;
    byte[] bytes = {};

    Fields(ShortTexts texts) {
        this.texts = texts;
    }

    public final boolean has(int tag) {
        return spans[Dictionary.slotOf(tag)] != 0;
    }

    /** An integer, a price or a quantity in the units of a {@link Price}, or a time in milliseconds. */
    public final long number(int tag) {
        int slot = Dictionary.slotOf(tag);
        return spans[slot] == 0 ? NONE : numbers[slot];
    }

    /** The first of the value, or 0 if the field is absent. */
    public final char character(int tag) {
        long span = spans[Dictionary.slotOf(tag)];
        return span == 0 ? 0 : (char) (bytes[startOf(span)] & 0xff);
    }

    public final boolean isSet(int flag) {
        return character(flag) == 'Y';
    }

    /** 0 if the field is absent. */
    public final int length(int tag) {
        long span = spans[Dictionary.slotOf(tag)];
        return endOf(span) - startOf(span);
    }

    /** Empty if the field is absent. */
    public final String text(int tag) {
        long span = spans[Dictionary.slotOf(tag)];
        return span == 0 ? "" : texts.of(bytes, startOf(span), endOf(span));
    }

    public final boolean is(int tag, String value) {
        long span = spans[Dictionary.slotOf(tag)];
        int start = startOf(span);
        boolean same = endOf(span) - start == value.length();
        for (int i = 0; same && i < value.length(); i++) {
            same = bytes[start + i] == value.charAt(i);
        }
        return same;
    }

    /** A value of up to seven bytes as one number, which no other value has. 0 if it is longer, or absent. */
    public final long word(int tag) {
        long span = spans[Dictionary.slotOf(tag)];
        return span == 0 ? 0 : Bytes.word(bytes, startOf(span), endOf(span));
    }

    /** A date's eight digits as a number, or a negative one. */
    public final long digits(int tag) {
        long span = spans[Dictionary.slotOf(tag)];
        return span == 0 ? NONE : Bytes.integer(bytes, startOf(span), endOf(span));
    }

    /** False, leaving the id empty, if the value cannot be one. */
    public final boolean readId(int tag, ClientId id) {
        long span = spans[Dictionary.slotOf(tag)];
        boolean valid = endOf(span) - startOf(span) <= ClientId.MAX_LENGTH;
        long high = 0;
        long middle = 0;
        long low = 0;
        for (int at = startOf(span); valid && at < endOf(span); at++) {
            valid = bytes[at] >= ' ' && bytes[at] <= '~';
            high = high << 8 | middle >>> 56;
            middle = middle << 8 | low >>> 56;
            low = low << 8 | bytes[at];
        }
        id.set(valid ? high : 0, valid ? middle : 0, valid ? low : 0);
        return valid;
    }

    /** Writes the field, which must be present. */
    public final void copy(int tag, FixEncoder to) {
        long span = spans[Dictionary.slotOf(tag)];
        to.put(tag, bytes, startOf(span), endOf(span) - startOf(span));
    }

    /** The entries of the group that this tag counts. */
    public final List<Fields> group(int countTag) {
        return groups.getOrDefault(countTag, List.of());
    }

    private static int startOf(long span) {
        return (int) (span >>> Integer.SIZE);
    }

    private static int endOf(long span) {
        return (int) span;
    }
}
