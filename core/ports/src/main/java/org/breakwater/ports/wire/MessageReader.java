package org.breakwater.ports.wire;

import org.agrona.sbe.MessageDecoderFlyweight;

/** Checks one message at a time, and points its decoders at it where it lies. For one thread. */
public final class MessageReader {
    /** What {@link #open} gives for a type that the protocol does not have. */
    public static final int UNKNOWN = 0;

    private final Schema schema;
    private final ArrayBuffer buffer = new ArrayBuffer(new byte[0]);
    private int start;
    private int position;
    private int end;

    public MessageReader(Schema schema) {
        this.schema = schema;
    }

    /** Returns the template id of its type. */
    @SuppressWarnings("ArrayEquals") // It is the array itself that counts.
    public int open(byte[] message, int offset, int length) {
        if (buffer.byteArray() != message) {
            buffer.wrap(message);
        }
        start = offset;
        position = offset;
        end = offset + length;
        Template template = schema.templateOf(message, offset, length);
        return template == null ? UNKNOWN : template.id;
    }

    public MalformedException unknownType() {
        return new MalformedException("a message is of no type that " + schema.name + " has");
    }

    /** The bytes of the message that no decoder has been pointed at. */
    public int remaining() {
        return end - position;
    }

    /** The message's head, or the entry that follows the last. It must be whole, and its text printable. */
    public <D extends MessageDecoderFlyweight> D next(D decoder) throws MalformedException {
        Template template = schema.template(decoder.sbeTemplateId());
        if (remaining() < template.blank.length) {
            throw new MalformedException("a message of " + (end - start) + " bytes is cut off");
        }
        template.requirePrintable(buffer.byteArray(), position);
        decoder.wrap(buffer, position, template.blank.length, 0);
        position += template.blank.length;
        return decoder;
    }

    /** As {@link #next}, for a part that must end the message. */
    public <D extends MessageDecoderFlyweight> D last(D decoder) throws MalformedException {
        int expected = position - start + decoder.sbeBlockLength();
        if (end - start != expected) {
            throw new MalformedException("a message has " + (end - start) + " bytes, and its type has " + expected);
        }
        return next(decoder);
    }
}
