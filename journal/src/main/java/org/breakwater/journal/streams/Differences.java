package org.breakwater.journal.streams;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * Stores a short message as how it differs from the last one that began with the same byte. Messages of one type have
 * one layout, and few of their bytes change, so this takes about a third of the room, and less time than writing the
 * rest would.
 *
 * <pre>
 * length | first byte | for each word: first changed byte (4 bits), how many (4 bits), their exclusive or
 * 0      | the message, if it is longer than 128 bytes
 * </pre>
 */
final class Differences {
    private static final int LONGEST = 128;
    private static final int TYPES = 32;
    private static final int RAW = 0;
    private static final VarHandle WORD = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    /** The last message of each type, each in a place of its own. It is empty until there has been one. */
    byte[] last;

    /** What was last shrunk. Each word is written whole, so there is room for one past the end. */
    private byte[] stored = {};

    Differences(byte[] last) {
        this.last = last;
    }

    /** A reader may begin at any page, so no message depends on one that began in an earlier page. */
    void forget() {
        Arrays.fill(last, (byte) 0);
    }

    byte[] stored() {
        return stored;
    }

    /** Returns the length of what is to be {@link #stored}. */
    int shrink(byte[] message, int offset, int length) {
        if (stored.length < 2 * length + 2 * Long.BYTES) {
            stored = new byte[2 * length + 2 * Long.BYTES];
        }
        byte[] out = stored;
        if (length > LONGEST) {
            out[0] = RAW;
            System.arraycopy(message, offset, out, 1, length);
            return length + 1;
        }
        int place = placeOf(message[offset]);
        int end = 2;
        out[0] = (byte) length;
        out[1] = message[offset];
        for (int at = 0; at < length; at += Long.BYTES) {
            long word = wordAt(message, offset + at) & -1L >>> (Byte.SIZE * Math.max(0, at + Long.BYTES - length));
            long change = word ^ (long) WORD.get(last, place + at);
            int first = Long.numberOfTrailingZeros(change) >>> 3 & 7;
            long span = change >>> (Byte.SIZE * first);
            int count = Long.BYTES - (Long.numberOfLeadingZeros(span) >>> 3);
            WORD.set(last, place + at, word);
            WORD.set(out, end + 1, span);
            out[end] = (byte) (first << 4 | count);
            end += 1 + count;
        }
        return end;
    }

    /** The length of the message that is stored here, or 0 if that follows whole. */
    static int lengthOf(byte[] stored, int offset) {
        return stored[offset] & 0xff;
    }

    /** Is given each shrunk message of a page in order. Returns where it now lies whole in {@link #last}. */
    int expand(byte[] stored, int offset) {
        int place = placeOf(stored[offset + 1]);
        int from = offset + 2;
        for (int at = place, end = place + lengthOf(stored, offset); at < end; at += Long.BYTES) {
            int first = stored[from] >>> 4 & 7;
            int count = stored[from] & 15;
            // In two steps, since a shift by a whole word would be none.
            long span = wordAt(stored, from + 1) & ~(-1L << (4 * count) << (4 * count));
            WORD.set(last, at, (long) WORD.get(last, at) ^ span << (Byte.SIZE * first));
            from += 1 + count;
        }
        return place;
    }

    private int placeOf(byte type) {
        if (last.length == 0) {
            last = new byte[TYPES * LONGEST];
        }
        return (type & (TYPES - 1)) * LONGEST;
    }

    private static long wordAt(byte[] bytes, int at) {
        return at + Long.BYTES <= bytes.length
                ? (long) WORD.get(bytes, at)
                : (long) WORD.get(Arrays.copyOfRange(bytes, at, at + Long.BYTES), 0);
    }
}
