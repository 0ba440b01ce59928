package org.breakwater.ports.fix.codec;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.breakwater.engine.messages.Price;

/** Reads FIX's text where it lies, eight bytes at a time where that is possible. */
final class Bytes {
    /** Start of Heading, which ends each field. */
    static final byte SOH = 1;
    /** What a value of the wrong form is read as. */
    static final long MALFORMED = Long.MIN_VALUE + 1;

    private static final VarHandle WORD = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long ONES = 0x0101_0101_0101_0101L;
    private static final long EVERY_OTHER_BYTE = 0x00ff_00ff_00ff_00ffL;
    /** With this many before its point, a price has no room for more. */
    private static final long TOO_LARGE = 100_000_000_000_000L;

    private Bytes() {}

    static long wordAt(byte[] bytes, int at) {
        return (long) WORD.get(bytes, at);
    }

    static void putWord(byte[] bytes, int at, long word) {
        WORD.set(bytes, at, word);
    }

    /**
     * A value of up to seven bytes as one number, which no other value has. A longer one is 0. The value must be
     * followed by at least a trailer.
     */
    static long word(byte[] bytes, int from, int to) {
        long end = 1L << (Byte.SIZE * (to - from));
        return to - from < Long.BYTES ? (wordAt(bytes, from) & (end - 1)) | end : 0;
    }

    static long word(String text) {
        return word(Arrays.copyOf(text.getBytes(ISO_8859_1), Long.BYTES), 0, text.length());
    }

    /** The next SOH. There must be one, and a trailer after it. */
    static int endOfField(byte[] bytes, int from) {
        for (int at = from; ; at += Long.BYTES) {
            long word = wordAt(bytes, at) ^ ONES;
            long zeros = (word - ONES) & ~word & (ONES << 7);
            if (zeros != 0) {
                return at + (Long.numberOfTrailingZeros(zeros) >>> 3);
            }
        }
    }

    /** Of at least eight bytes. */
    static int checksum(byte[] bytes, int from, int to) {
        long lanes = 0;
        int at = from;
        // Eight bytes at a time, in four lanes, which the multiplication then adds up in the highest.
        for (; at + Long.BYTES < to; at += Long.BYTES) {
            lanes = addBytes(lanes, wordAt(bytes, at));
        }
        lanes = addBytes(lanes, wordAt(bytes, to - Long.BYTES) >>> (Byte.SIZE * (at + Long.BYTES - to)));
        return (int) ((lanes * 0x0001_0001_0001_0001L) >>> 48) & 0xff;
    }

    private static long addBytes(long lanes, long word) {
        return (lanes + (word & EVERY_OTHER_BYTE) + ((word >>> Byte.SIZE) & EVERY_OTHER_BYTE)) & EVERY_OTHER_BYTE;
    }

    /** A byte for each digit, with the first lowest. It halves them three times, where a loop would divide eight. */
    static long eightDigits(long value) {
        long fours = (value / 10_000) | ((value % 10_000) << Integer.SIZE);
        long hundreds = ((fours * 10_486) >>> 20) & 0x7f_0000_007fL;
        long twos = hundreds | ((fours - 100 * hundreds) << Short.SIZE);
        long tens = ((twos * 103) >>> 10) & 0x000f_000f_000f_000fL;
        return tens | ((twos - 10 * tens) << Byte.SIZE);
    }

    static boolean isDigit(int character) {
        return character >= '0' && character <= '9';
    }

    /** Digits, perhaps after a minus sign. One that is too large for any use is read as some other that is. */
    static long integer(byte[] bytes, int from, int to) {
        int first = bytes[from] == '-' ? from + 1 : from;
        long number = 0;
        for (int at = first; at < to; at++) {
            if (!isDigit(bytes[at])) {
                return MALFORMED;
            }
            number = Math.min(TOO_LARGE, 10 * number + bytes[at] - '0');
        }
        return first == to ? MALFORMED : first == from ? number : -number;
    }

    /** In the units of a {@link Price}, or {@link Price#NONE} if those cannot hold it exactly. */
    static long decimal(byte[] bytes, int from, int to) {
        int first = bytes[from] == '-' ? from + 1 : from;
        int at = first;
        long whole = 0;
        for (; at < to && isDigit(bytes[at]); at++) {
            whole = Math.min(TOO_LARGE, 10 * whole + bytes[at] - '0');
        }
        if (at < to ? bytes[at] != '.' || to - first == 1 : at == first) {
            return MALFORMED;
        }
        long number = whole * Price.DOLLAR;
        boolean isExact = whole < TOO_LARGE;
        for (int unit = (int) Price.DOLLAR / 10; ++at < to; unit /= 10) {
            if (!isDigit(bytes[at])) {
                return MALFORMED;
            }
            number += (long) unit * (bytes[at] - '0');
            isExact &= unit > 0 || bytes[at] == '0';
        }
        return !isExact ? Price.NONE : first == from ? number : -number;
    }
}
