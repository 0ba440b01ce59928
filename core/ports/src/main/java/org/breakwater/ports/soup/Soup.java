package org.breakwater.ports.soup;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.util.Locale;
import org.breakwater.ports.wire.MalformedException;

/** SoupBinTCP's packets: a two-byte length, a type, and a payload. */
public final class Soup {
    public static final char DEBUG = '+';
    public static final char LOGIN = 'L';
    public static final char UNSEQUENCED = 'U';
    public static final char CLIENT_HEARTBEAT = 'R';
    public static final char LOGOUT = 'O';
    public static final char ACCEPTED = 'A';
    public static final char REJECTED = 'J';
    public static final char SEQUENCED = 'S';
    public static final char SERVER_HEARTBEAT = 'H';
    public static final char END_OF_SESSION = 'Z';

    /** Above a full block of 200 quotes in the longest form. */
    static final int MAX_PACKET_BYTES = 8_192;

    private Soup() {}

    /** The length of the packet at the buffer's position, with its type. It is 0 until all of it has come. */
    public static int nextLength(ByteBuffer in) throws MalformedException {
        if (in.remaining() < Short.BYTES) {
            return 0;
        }
        int length = Short.toUnsignedInt(in.getShort(in.position()));
        if (length == 0 || length > MAX_PACKET_BYTES) {
            throw new MalformedException(
                    "a packet's length is " + length + ", and must be from 1 to " + MAX_PACKET_BYTES);
        }
        return in.remaining() < Short.BYTES + length ? 0 : length;
    }

    /** What a Login Accepted holds. */
    public static byte[] accepted(String session, long next) {
        return String.format(Locale.ROOT, "%10s%20d", session, next).getBytes(US_ASCII);
    }

    public static byte[] packet(char type, byte[] payload) {
        return ByteBuffer.allocate(3 + payload.length)
                .putShort((short) (1 + payload.length))
                .put((byte) type)
                .put(payload)
                .array();
    }

    public static byte[] packet(char type, String payload) {
        return packet(type, payload.getBytes(US_ASCII));
    }
}
