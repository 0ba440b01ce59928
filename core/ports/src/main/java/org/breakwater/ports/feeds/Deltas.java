package org.breakwater.ports.feeds;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.breakwater.journal.streams.MessageStream;
import org.breakwater.ports.schema.feeds.HeadDecoder;
import org.jspecify.annotations.Nullable;

/**
 * Shrinks the depth feed's commonest messages to a quarter for its stream, since writing them costs more than making
 * them. A short one has its type's top bit set, and then each field as a varint of how it differs from the last message
 * of that type.
 */
final class Deltas {
    /** No message depends on one before the last multiple of this, so a reader can start there. */
    static final int STRETCH = 64;

    /**
     * The widths of the fields of each type that {@link #kindOf} knows, from the instrument on. A price and its size
     * count as one.
     */
    private static final int[][] WIDTHS = {{4, 8, 8, 8, 8, 4, 4}, {4, 8, 8, 4}, {4, 8, 1, 4, 4}, {4, 8, 2, 4, 4}, {4, 8}
    };

    private static final int FIELDS_AT = HeadDecoder.instrumentIdEncodingOffset() + 1;
    private static final int MOST_BYTES = 80;
    private static final VarHandle LONG = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

    /** The last message of each type, whole. */
    private final byte[][] last = new byte[WIDTHS.length][MOST_BYTES];

    private final byte[] brief = new byte[MOST_BYTES];

    /** For each type, the stretch that its last message was in, or -1 if there is none to go by. */
    private final long[] stretches = new long[WIDTHS.length];

    private int length;

    Deltas() {
        Arrays.fill(stretches, -1);
    }

    /** A short message has no timestamp of its own, and so follows only one that has the same. */
    MessageSink shrinkingInto(MessageStream stream) {
        return writer -> {
            byte[] message = writer.array();
            int type = kindOf(message[0]);
            long stretch = stream.size() / STRETCH;
            if (type >= 0 && stretches[type] == stretch && timestampOf(message) == timestampOf(last[type])) {
                stream.append(brief, 0, shrink(message, type));
            } else {
                stream.append(message, 0, writer.length());
            }
            if (type >= 0) {
                System.arraycopy(message, 0, last[type], 0, writer.length());
                stretches[type] = stretch;
            }
        };
    }

    /** Is given each message in order, and returns it whole, from the array's start. Null if it was whole already. */
    byte @Nullable [] expand(byte[] stored, int offset, int count) {
        int type = kindOf((byte) (stored[offset] & 0x7f));
        if (stored[offset] >= 0) {
            if (type >= 0) {
                System.arraycopy(stored, offset, last[type], 0, count);
            }
            return null;
        }
        byte[] message = last[type];
        int from = offset + 1;
        length = FIELDS_AT;
        for (int width : WIDTHS[type]) {
            long zigzag = 0;
            for (int shift = 0, part = -1; part < 0; shift += 7) {
                part = stored[from++];
                zigzag |= (part & 0x7fL) << shift;
            }
            // The field is the high end of a word, so a carry out of it is lost, as it must be.
            LONG.set(
                    message,
                    length,
                    (long) LONG.get(message, length)
                            + ((zigzag >>> 1 ^ -(zigzag & 1)) << (Byte.SIZE * (Long.BYTES - width))));
            length += width;
        }
        return message;
    }

    /** Of the last that was expanded. */
    int length() {
        return length;
    }

    private int shrink(byte[] message, int type) {
        int end = 0;
        int at = FIELDS_AT;
        brief[end++] = (byte) (message[0] | 0x80);
        for (int width : WIDTHS[type]) {
            int rest = Byte.SIZE * (Long.BYTES - width);
            long difference = (((long) LONG.get(message, at) >>> rest) - ((long) LONG.get(last[type], at) >>> rest))
                    << rest
                    >> rest;
            long zigzag = difference << 1 ^ difference >> (Long.SIZE - 1);
            for (; (zigzag & ~0x7fL) != 0; zigzag >>>= 7) {
                brief[end++] = (byte) (zigzag | 0x80);
            }
            brief[end++] = (byte) zigzag;
            at += width;
        }
        return end;
    }

    private static int kindOf(byte type) {
        return switch (type) {
            case 'k' -> 0;
            case 'u' -> 1;
            case 'G' -> 2;
            case 'r' -> 3;
            case 'D' -> 4;
            default -> -1;
        };
    }

    private static long timestampOf(byte[] message) {
        return (long) LONG.get(message, FIELDS_AT - Long.BYTES);
    }
}
