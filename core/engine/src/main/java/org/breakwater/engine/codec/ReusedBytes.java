package org.breakwater.engine.codec;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Bytes that a port journaled with a request, in an array that is used again, so that keeping them allocates nothing.
 */
public final class ReusedBytes {
    private static final byte[] EMPTY = {};

    /** Every port puts this between its pairs of a name and a value. */
    private static final byte SEPARATOR = 1;

    private byte[] bytes = EMPTY;
    private int length;

    /** Only the first {@link #length} count. */
    public byte[] array() {
        return bytes;
    }

    public int length() {
        return length;
    }

    public ReusedBytes clear() {
        length = 0;
        return this;
    }

    public ReusedBytes set(byte[] other) {
        return clear().append(other, 0, other.length);
    }

    public ReusedBytes set(ReusedBytes other) {
        return clear().append(other.bytes, 0, other.length);
    }

    public ReusedBytes append(byte[] more, int offset, int count) {
        reserve(count);
        System.arraycopy(more, offset, bytes, length, count);
        length += count;
        return this;
    }

    /** The last character of a pair that begins with this label, or a space if there is none. */
    public char valueOf(byte[] label) {
        for (int start = 0, end = 0; start < length; start = ++end) {
            while (end < length && bytes[end] != SEPARATOR) {
                end++;
            }
            if (end - start > label.length
                    && Arrays.equals(bytes, start, start + label.length, label, 0, label.length)) {
                return (char) bytes[end - 1];
            }
        }
        return ' ';
    }

    public byte[] toByteArray() {
        return length == 0 ? EMPTY : Arrays.copyOf(bytes, length);
    }

    @Override
    public String toString() {
        return new String(bytes, 0, length, StandardCharsets.ISO_8859_1);
    }

    private void reserve(int count) {
        if (length + count > bytes.length) {
            grow(count);
        }
    }

    private void grow(int count) {
        bytes = Arrays.copyOf(bytes, length * 3 / 2 + count + 8);
    }
}
