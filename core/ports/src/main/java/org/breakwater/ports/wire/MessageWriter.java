package org.breakwater.ports.wire;

import java.util.Arrays;
import org.agrona.MutableDirectBuffer;
import org.agrona.sbe.MessageEncoderFlyweight;

/** Makes one message at a time, in an array that is used again. For one thread. */
public final class MessageWriter {
    private final Schema schema;
    private byte[] bytes = new byte[256];
    private final ArrayBuffer buffer = new ArrayBuffer(bytes);
    private int length;

    public MessageWriter(Schema schema) {
        this.schema = schema;
    }

    /** Begins a message, with its type, spaces in its text and zeros in its numbers, and points its encoder at it. */
    public <E extends MessageEncoderFlyweight> E begin(E encoder) {
        length = 0;
        return add(encoder);
    }

    /** Adds an entry to the message, blank in the same way. */
    public <E extends MessageEncoderFlyweight> E add(E encoder) {
        byte[] blank = schema.template(encoder.sbeTemplateId()).blank;
        int at = extend(blank.length);
        System.arraycopy(blank, 0, bytes, at, blank.length);
        encoder.wrap(buffer, at);
        return encoder;
    }

    /** Makes room for an entry whose every field will be set, and returns its offset in the {@link #buffer}. */
    public int extend(int more) {
        if (length + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * bytes.length);
            buffer.wrap(bytes);
        }
        length += more;
        return length - more;
    }

    public MutableDirectBuffer buffer() {
        return buffer;
    }

    /** Only the first {@link #length} count. */
    public byte[] array() {
        return bytes;
    }

    public int length() {
        return length;
    }

    public byte[] toByteArray() {
        return Arrays.copyOf(bytes, length);
    }
}
