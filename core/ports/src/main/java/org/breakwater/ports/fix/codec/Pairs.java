package org.breakwater.ports.fix.codec;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * An index, in order of tag, of {@code tag=value} pairs that the exchange itself has stored. They must all lie in one
 * array. A program that embeds the exchange may have stored anything, so what is not a pair is passed over.
 */
public final class Pairs {
    /** The tag after the last. */
    public static final int END = Integer.MAX_VALUE;

    private static final int MAX_TAG_DIGITS = 5;
    /** Each pair takes three numbers: its tag, where its value begins, and the value's length. */
    private static final int STRIDE = 3;

    private int[] pairs = new int[8 * STRIDE];
    private int end;
    private byte[] bytes = {};

    /** For uses off the order path. */
    public static Map<Integer, String> toMap(byte[] stored) {
        Pairs pairs = new Pairs().of(stored, stored.length);
        Map<Integer, String> tags = new TreeMap<>();
        for (int at = 0; at < pairs.end; at += STRIDE) {
            tags.put(pairs.pairs[at], new String(stored, pairs.pairs[at + 1], pairs.pairs[at + 2], ISO_8859_1));
        }
        return tags;
    }

    /** In the form that the journal has, where nothing follows the last value. */
    public static byte[] toBytes(Map<Integer, String> tags) {
        FixEncoder out = new FixEncoder();
        new TreeMap<>(tags).forEach(out::put);
        return Arrays.copyOf(out.toByteArray(), Math.max(0, out.length() - 1));
    }

    /** Begins again, with the pairs in this part of an array that have the wanted tags, or with all of them. */
    @SuppressWarnings("ReferenceEquality") // Storing a reference costs the garbage collector's barrier.
    public Pairs of(byte[] array, int from, int to, @Nullable BitSet wanted) {
        if (bytes != array) {
            bytes = array;
        }
        end = 0;
        return add(from, to, wanted);
    }

    public Pairs of(byte[] array, int length) {
        return of(array, 0, length, null);
    }

    public Pairs of(FixEncoder fields) {
        return of(fields.array(), fields.offset(), fields.offset() + fields.length(), null);
    }

    /** Adds more from the same array. Each takes the place of any earlier one with its tag. */
    public Pairs add(int from, int to, @Nullable BitSet wanted) {
        for (int start = from, at = from; start < to; start = ++at) {
            int tag = 0;
            while (at < to && at - start < MAX_TAG_DIGITS && Bytes.isDigit(bytes[at])) {
                tag = 10 * tag + bytes[at++] - '0';
            }
            int value = at + 1;
            while (at < to && bytes[at] != Bytes.SOH) {
                at++;
            }
            if (tag > 0 && at > value && bytes[value - 1] == '=' && (wanted == null || wanted.get(tag))) {
                insert(tag, value, at - value);
            }
        }
        return this;
    }

    /** Of the pair at this place, counting from 0, or {@link #END}. */
    public int tag(int place) {
        return place * STRIDE < end ? pairs[place * STRIDE] : END;
    }

    public void copy(int place, FixEncoder to) {
        to.put(pairs[place * STRIDE], bytes, pairs[place * STRIDE + 1], pairs[place * STRIDE + 2]);
    }

    public void copyAll(FixEncoder to) {
        for (int place = 0; tag(place) != END; place++) {
            copy(place, to);
        }
    }

    /** Empty if the tag is absent. */
    public String text(int tag) {
        int at = indexOf(tag);
        return at == end ? "" : new String(bytes, pairs[at + 1], pairs[at + 2], ISO_8859_1);
    }

    public boolean contains(int tag, char character) {
        int at = indexOf(tag);
        for (int i = 0; at < end && i < pairs[at + 2]; i++) {
            if (bytes[pairs[at + 1] + i] == character) {
                return true;
            }
        }
        return false;
    }

    /** The last character of the tag's value, which is all of a code, or else the one given. */
    public char code(int tag, char otherwise) {
        int at = indexOf(tag);
        return at == end ? otherwise : (char) (bytes[pairs[at + 1] + pairs[at + 2] - 1] & 0xff);
    }

    private int indexOf(int tag) {
        int at = 0;
        while (at < end && pairs[at] != tag) {
            at += STRIDE;
        }
        return at;
    }

    private void insert(int tag, int value, int length) {
        int at = end;
        while (at > 0 && pairs[at - STRIDE] >= tag) {
            at -= STRIDE;
        }
        if (at == end || pairs[at] != tag) {
            if (end == pairs.length) {
                pairs = Arrays.copyOf(pairs, 2 * end);
            }
            if (at < end) {
                System.arraycopy(pairs, at, pairs, at + STRIDE, end - at);
            }
            end += STRIDE;
        }
        pairs[at] = tag;
        pairs[at + 1] = value;
        pairs[at + 2] = length;
    }
}
