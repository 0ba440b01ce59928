package org.breakwater.ports.soup;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;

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
