package org.breakwater.engine.codec;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Price;

/** Writes fields at a place in an array, and returns where they end. Each may overwrite a few bytes beyond that. */
final class Varints {
    private static final VarHandle BIG_ENDIAN =
            MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);
    private static final VarHandle LITTLE_ENDIAN =
            MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);

    private Varints() {}

    /** By arithmetic and one store: a loop would be larger, and would often be guessed wrongly. */
    static int put(byte[] out, int at, long value) {
        if (value >>> 7 == 0) {
            out[at] = (byte) value;
            return at + 1;
        }
        if (value >>> 28 != 0) {
            return putExactly(out, at, value);
        }
        int spread = (int) value;
        spread += spread & -0x80;
        spread += spread & -0x8000;
        spread += spread & -0x80_0000;
        int more = (Integer.SIZE - 1 - Integer.numberOfLeadingZeros(spread)) >> 3;
        LITTLE_ENDIAN.set(out, at, spread | (0x8080_8080 & ~(-1 << (8 * more))));
        return at + more + 1;
    }

    /** It writes nothing past the number. */
    static int putExactly(byte[] out, int at, long value) {
        int end = at;
        long rest = value;
        for (; rest >>> 7 != 0; rest >>>= 7) {
            out[end++] = (byte) (rest | 0x80);
        }
        out[end] = (byte) rest;
        return end + 1;
    }

    /** A price, time or duration. Adding one leaves zero free to mean none. */
    static int putOptional(byte[] out, int at, long value) {
        return put(out, at, value >= 0 ? value + 1 : value == Price.NONE ? 0 : value);
    }

    static int put(byte[] out, int at, ClientId id) {
        int length = id.length();
        int end = at + 1;
        out[at] = (byte) length;
        if (length > 8) {
            end = length > 16 ? putCharacters(out, end, id.high(), length - 16) : end;
            end = putCharacters(out, end, id.middle(), Math.min(length - 8, 8));
        }
        return putCharacters(out, end, id.low(), Math.min(length, 8));
    }

    private static int putCharacters(byte[] out, int at, long word, int count) {
        BIG_ENDIAN.set(out, at, word << (8 * (8 - count)));
        return at + count;
    }
}
