package org.breakwater.ports.wire;

import java.nio.ByteOrder;
import org.agrona.MutableDirectBuffer;
import org.agrona.sbe.CompositeDecoderFlyweight;
import org.agrona.sbe.CompositeEncoderFlyweight;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.ports.schema.otto.Alpha16Decoder;
import org.breakwater.ports.schema.otto.Alpha16Encoder;

/** Reads and writes a field of text, which has spaces on the right. One that is to be written must be blank. */
public final class Alpha {
    private static final long SPACES = 0x2020_2020_2020_2020L;

    /** OTTO's ids have sixteen characters, which are two words. */
    private static final int ID_BYTES = 2 * Long.BYTES;

    private Alpha() {}

    /** What does not fit is left out. */
    public static void put(CompositeEncoderFlyweight field, String text) {
        for (int i = Math.min(text.length(), field.encodedLength()) - 1; i >= 0; i--) {
            field.buffer().putByte(field.offset() + i, (byte) text.charAt(i));
        }
    }

    public static void put(Alpha16Encoder field, ClientId id) {
        int length = id.length();
        MutableDirectBuffer buffer = field.buffer();
        if (length > ID_BYTES) {
            put(field, id.toString());
        } else if (length >= Long.BYTES) {
            buffer.putLong(field.offset(), id.middle() << (Byte.SIZE * (ID_BYTES - length)), ByteOrder.BIG_ENDIAN);
            buffer.putLong(field.offset() + length - Long.BYTES, id.low(), ByteOrder.BIG_ENDIAN);
        } else {
            long word = (id.low() << (Byte.SIZE * (Long.BYTES - length))) | (SPACES >>> (Byte.SIZE * length));
            buffer.putLong(field.offset(), word, ByteOrder.BIG_ENDIAN);
        }
    }

    public static void read(Alpha16Decoder field, ClientId into) {
        long first = field.buffer().getLong(field.offset(), ByteOrder.BIG_ENDIAN);
        int padding = paddingOf(field.buffer().getLong(field.offset() + Long.BYTES, ByteOrder.BIG_ENDIAN));
        if (padding < Long.BYTES) {
            long last = field.buffer().getLong(field.offset() + Long.BYTES - padding, ByteOrder.BIG_ENDIAN);
            into.set(0, first >>> (Byte.SIZE * padding), last);
        } else {
            into.set(0, 0, first == SPACES ? 0 : first >>> (Byte.SIZE * paddingOf(first)));
        }
    }

    public static String text(CompositeDecoderFlyweight field) {
        return field.buffer()
                .getStringWithoutLengthAscii(field.offset(), field.encodedLength())
                .stripTrailing();
    }

    public static boolean is(CompositeDecoderFlyweight field, String text) {
        int length = field.encodedLength();
        boolean same = text.length() <= length;
        for (int i = 0; same && i < length; i++) {
            same = field.buffer().getByte(field.offset() + i) == (i < text.length() ? text.charAt(i) : ' ');
        }
        return same;
    }

    private static int paddingOf(long word) {
        return Long.numberOfTrailingZeros(word ^ SPACES) / Byte.SIZE;
    }
}
