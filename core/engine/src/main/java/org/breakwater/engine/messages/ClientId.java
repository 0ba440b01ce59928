package org.breakwater.engine.messages;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/**
 * A member's own name for an order or a request: up to 20 printable ASCII characters.
 *
 * <p>It is held as one big number whose digits are the characters, so that copying, comparing and hashing take a few
 * instructions and no allocation.
 */
public final class ClientId {
    public static final int MAX_LENGTH = 20;

    private long high;
    private long middle;
    private long low;

    public static ClientId of(CharSequence text) {
        ClientId id = new ClientId();
        id.set(text);
        return id;
    }

    public static boolean isValid(CharSequence text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
                return false;
            }
        }
        return text.length() <= MAX_LENGTH;
    }

    public void set(CharSequence text) {
        if (!isValid(text)) {
            throw new IllegalArgumentException("an id has at most " + MAX_LENGTH + " characters, all printable ASCII");
        }
        clear();
        for (int i = 0; i < text.length(); i++) {
            append((byte) text.charAt(i));
        }
    }

    public void set(ClientId other) {
        set(other.high, other.middle, other.low);
    }

    @API(status = INTERNAL)
    public void set(long high, long middle, long low) {
        this.high = high;
        this.middle = middle;
        this.low = low;
    }

    @API(status = INTERNAL)
    public void append(byte character) {
        high = high << 8 | middle >>> 56;
        middle = middle << 8 | low >>> 56;
        low = low << 8 | character;
    }

    public void clear() {
        set(0, 0, 0);
    }

    public boolean isEmpty() {
        return low == 0;
    }

    /** The characters before the last sixteen, of which there are at most four. */
    @API(status = INTERNAL)
    public long high() {
        return high;
    }

    @API(status = INTERNAL)
    public long middle() {
        return middle;
    }

    /** The last eight characters. */
    @API(status = INTERNAL)
    public long low() {
        return low;
    }

    public int length() {
        return middle == 0 ? bytesIn(low) : high == 0 ? 8 + bytesIn(middle) : 16 + bytesIn(high);
    }

    /** Counting from 0, which is the last. */
    @API(status = INTERNAL)
    public byte characterFromEnd(int index) {
        long word = index < 8 ? low : index < 16 ? middle : high;
        return (byte) (word >>> (8 * (index % 8)));
    }

    public boolean is(ClientId other) {
        return low == other.low && middle == other.middle && high == other.high;
    }

    @Override
    public String toString() {
        byte[] characters = new byte[length()];
        for (int i = 0; i < characters.length; i++) {
            characters[characters.length - 1 - i] = characterFromEnd(i);
        }
        return new String(characters, US_ASCII);
    }

    private static int bytesIn(long word) {
        return (Long.SIZE + 7 - Long.numberOfLeadingZeros(word)) >> 3;
    }
}
