package org.breakwater.engine.codec;

import java.util.Arrays;

/**
 * Bytes that a port journaled with a request, in an array that is used again, so that keeping them allocates nothing.
 */
public final class Memo {
    private static final byte[] EMPTY = {};

    private byte[] bytes = EMPTY;
    private int length;

    /** Only the first {@link #length} count. */
    public byte[] array() {
        return bytes;
    }

    public int length() {
        return length;
    }

    public Memo clear() {
        length = 0;
        return this;
    }

    public Memo set(byte[] other) {
        return clear().append(other, 0, other.length);
    }

    public Memo set(Memo other) {
        return clear().append(other.bytes, 0, other.length);
    }

    public Memo append(byte[] more, int offset, int count) {
        reserve(count);
        System.arraycopy(more, offset, bytes, length, count);
        length += count;
        return this;
    }

    public Memo append(char character) {
        reserve(1);
        bytes[length++] = (byte) character;
        return this;
    }

    public Memo append(String text) {
        for (int i = 0; i < text.length(); i++) {
            append(text.charAt(i));
        }
        return this;
    }

    /** In decimal. */
    public Memo append(long number) {
        if (number < 0) {
            append('-');
        }
        int digits = 1;
        for (long rest = number / 10; rest != 0; rest /= 10) {
            digits++;
        }
        reserve(digits);
        long rest = number;
        for (int at = length + digits - 1; at >= length; at--, rest /= 10) {
            bytes[at] = (byte) ('0' + Math.abs(rest % 10));
        }
        length += digits;
        return this;
    }

    public byte[] toByteArray() {
        return length == 0 ? EMPTY : Arrays.copyOf(bytes, length);
    }

    private void reserve(int count) {
        if (length + count > bytes.length) {
            bytes = Arrays.copyOf(bytes, (length + count) * 3 / 2 + 8);
        }
    }
}
