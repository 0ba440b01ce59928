package org.breakwater.cluster;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Queue;
import java.util.function.Consumer;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;
import org.breakwater.sequencer.Sequencer;

/**
 * One message of Aeron's log: a format byte, a count of fingerprints, the fingerprints, and then inputs as the journal
 * frames them. Numbers are big-endian.
 */
final class Batch {
    static final byte FORMAT = 1;

    /**
     * In its place, this begins the log of a cluster that took over a journal. The number and stamp of that journal's
     * last input follow.
     */
    private static final byte ORIGIN = 2;

    /** It is sent once it has this much, and so is at most this and one input long. */
    static final int FULL_BYTES = 64 << 10;

    static final int MAX_FINGERPRINTS = 1_000;

    private static final int FINGERPRINT_BYTES = 2 * Long.BYTES + Integer.BYTES;

    private final ByteBuffer bytes =
            ByteBuffer.allocate(3 + MAX_FINGERPRINTS * FINGERPRINT_BYTES + FULL_BYTES + Sequencer.MAX_INPUT_BYTES);
    final UnsafeBuffer buffer = new UnsafeBuffer(bytes.array());

    /** Takes as many fingerprints as fit. */
    void write(Queue<Fingerprint> fingerprints, byte[] inputs, int length) {
        int count = Math.min(fingerprints.size(), MAX_FINGERPRINTS);
        bytes.clear().put(FORMAT).putShort((short) count);
        for (int i = 0; i < count; i++) {
            Fingerprint each = fingerprints.remove();
            bytes.putLong(each.first()).putLong(each.last()).putInt(each.crc());
        }
        bytes.put(inputs, 0, length).flip();
    }

    void writeOrigin(long sequence, long stamp) {
        bytes.clear().put(ORIGIN).putLong(sequence).putLong(stamp).flip();
    }

    static boolean isOrigin(DirectBuffer message, int offset) {
        return message.getByte(offset) == ORIGIN;
    }

    static long originSequence(DirectBuffer message, int offset) {
        return message.getLong(offset + 1, ByteOrder.BIG_ENDIAN);
    }

    static long originStamp(DirectBuffer message, int offset) {
        return message.getLong(offset + 1 + Long.BYTES, ByteOrder.BIG_ENDIAN);
    }

    /** Returns where the inputs begin in {@link #array}. They run to its {@link #length}. */
    int read(DirectBuffer message, int offset, int length, Consumer<Fingerprint> fingerprints) {
        requireFormat(message.getByte(offset));
        message.getBytes(offset, bytes.array(), 0, length);
        bytes.limit(length).position(1);
        for (int count = bytes.getShort(); count > 0; count--) {
            fingerprints.accept(new Fingerprint(bytes.getLong(), bytes.getLong(), bytes.getInt()));
        }
        return bytes.position();
    }

    static void requireFormat(byte format) {
        if (format != FORMAT) {
            throw new ClusterFailure("the cluster's log is in format " + format + ", and this release reads format "
                    + FORMAT + "; upgrade Breakwater");
        }
    }

    byte[] array() {
        return bytes.array();
    }

    int length() {
        return bytes.limit();
    }
}
