package org.breakwater.cluster;

import java.nio.ByteBuffer;
import java.util.Queue;
import java.util.function.Consumer;
import org.agrona.concurrent.UnsafeBuffer;
import org.breakwater.sequencer.InputSequencer;

/**
 * One message of Aeron's log: a format byte, a count of fingerprints, the fingerprints, and then inputs as the journal
 * frames them. Numbers are big-endian.
 */
final class Batch {
    private static final byte FORMAT = 1;

    /**
     * In its place, this begins the log of a cluster that took over a journal. The number and stamp of that journal's
     * last input follow.
     */
    private static final byte ORIGIN = 2;

    /** It is sent once it has this much, and so is at most this and one input long. */
    static final int FULL_BYTES = 64 << 10;

    static final int MAX_FINGERPRINTS = 1_000;

    private static final int HEAD_BYTES = 1 + Short.BYTES;
    private static final int FINGERPRINT_BYTES = 2 * Long.BYTES + Integer.BYTES;

    private final ByteBuffer bytes = ByteBuffer.allocate(
            HEAD_BYTES + MAX_FINGERPRINTS * FINGERPRINT_BYTES + FULL_BYTES + InputSequencer.MAX_INPUT_BYTES);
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

    static boolean isOrigin(byte[] message) {
        return message[0] == ORIGIN;
    }

    static long originSequence(byte[] message) {
        return ByteBuffer.wrap(message).getLong(1);
    }

    static long originStamp(byte[] message) {
        return ByteBuffer.wrap(message).getLong(1 + Long.BYTES);
    }

    static void forEachFingerprint(byte[] message, Consumer<Fingerprint> action) {
        if (!isOrigin(message)) {
            requireFormat(message[0], FORMAT);
            ByteBuffer in = ByteBuffer.wrap(message, HEAD_BYTES, inputsAt(message) - HEAD_BYTES);
            while (in.hasRemaining()) {
                action.accept(new Fingerprint(in.getLong(), in.getLong(), in.getInt()));
            }
        }
    }

    /** They run to the end of the message. */
    static int inputsAt(byte[] message) {
        return HEAD_BYTES + ByteBuffer.wrap(message).getShort(1) * FINGERPRINT_BYTES;
    }

    static void requireFormat(int format, int newest) {
        if (format < 1 || format > newest) {
            throw new ClusterFailure("the cluster's log is in format " + format + ", and this release reads format "
                    + newest + "; upgrade Breakwater");
        }
    }

    int length() {
        return bytes.limit();
    }
}
