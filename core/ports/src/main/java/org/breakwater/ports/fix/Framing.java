package org.breakwater.ports.fix;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Cuts FIX messages from a stream. Garbled bytes are skipped, as the standard asks, and the gap brings a resend. */
public final class Framing {
    private static final Pattern HEAD = Pattern.compile("8=FIX[^\u0001]{1,6}\u00019=0*(\\d{1,6})\u0001");
    private static final int MAX_HEAD_BYTES = 32;
    private static final int TRAILER_BYTES = "10=000\u0001".length();

    private static final VarHandle WORD = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.nativeOrder());
    private static final long EVERY_OTHER_BYTE = 0x00ff_00ff_00ff_00ffL;

    private Framing() {}

    /** The next whole message, or null if more bytes are needed. */
    public static @Nullable String next(ByteBuffer in) {
        for (; in.hasRemaining(); in.get()) {
            if (in.get(in.position()) != '8') {
                continue;
            }
            Matcher head = HEAD.matcher(peek(in, Math.min(in.remaining(), MAX_HEAD_BYTES)));
            if (head.lookingAt()) {
                int length = head.end() + Integer.parseInt(head.group(1)) + TRAILER_BYTES;
                if (length > in.remaining()) {
                    return null;
                }
                String message = peek(in, length);
                if (message.startsWith("\u000110=", length - TRAILER_BYTES - 1)) {
                    in.position(in.position() + length);
                    return message;
                }
            } else if (head.hitEnd() && in.remaining() < MAX_HEAD_BYTES) {
                return null;
            }
        }
        return null;
    }

    static int checksum(byte[] bytes, int from, int to) {
        int sum = 0;
        int at = from;
        // Eight bytes at a time, in four lanes, which the multiplication then adds up in the highest.
        for (; at + Long.BYTES <= to; at += Long.BYTES) {
            long word = (long) WORD.get(bytes, at);
            long lanes = (word & EVERY_OTHER_BYTE) + ((word >>> Byte.SIZE) & EVERY_OTHER_BYTE);
            sum += (int) ((lanes * 0x0001_0001_0001_0001L) >>> 48);
        }
        for (; at < to; at++) {
            sum += bytes[at];
        }
        return sum & 0xff;
    }

    private static String peek(ByteBuffer in, int length) {
        byte[] bytes = new byte[length];
        in.get(in.position(), bytes);
        return new String(bytes, ISO_8859_1);
    }
}
