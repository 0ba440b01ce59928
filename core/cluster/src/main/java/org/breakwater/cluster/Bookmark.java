package org.breakwater.cluster;

import io.aeron.ExclusivePublication;
import io.aeron.Image;
import io.aeron.Publication;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.agrona.concurrent.IdleStrategy;
import org.agrona.concurrent.UnsafeBuffer;

/**
 * Aeron's snapshot: a format byte, where the node was in the log, and then any bytes of the engine's own. Only release
 * 1 wrote those: the journal has the state, and the log would stand still while it was copied.
 *
 * @param session the one whose inputs count
 * @param alarm the time of the last timer
 */
@SuppressWarnings("ArrayRecordComponent")
record Bookmark(long sequence, long stamp, long session, long alarm, int leader, byte[] state) {
    private static final int HEAD_BYTES = 1 + 4 * Long.BYTES + Integer.BYTES;

    void write(ExclusivePublication out, IdleStrategy idle) {
        ByteBuffer head = ByteBuffer.allocate(HEAD_BYTES)
                .put(Batch.FORMAT)
                .putLong(sequence)
                .putLong(stamp)
                .putLong(session)
                .putLong(alarm)
                .putInt(leader);
        write(head.array(), out, idle);
        write(state, out, idle);
    }

    static Bookmark read(Image in, IdleStrategy idle) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        while (!in.isEndOfStream()) {
            if (in.isClosed()) {
                throw new ClusterFailure("the snapshot in the cluster's log is cut off");
            }
            idle.idle(in.poll(
                    (buffer, offset, length, header) -> {
                        byte[] piece = new byte[length];
                        buffer.getBytes(offset, piece);
                        all.writeBytes(piece);
                    },
                    100));
        }
        ByteBuffer bytes = ByteBuffer.wrap(all.toByteArray());
        Batch.requireFormat(bytes.get());
        return new Bookmark(
                bytes.getLong(),
                bytes.getLong(),
                bytes.getLong(),
                bytes.getLong(),
                bytes.getInt(),
                Arrays.copyOfRange(bytes.array(), HEAD_BYTES, bytes.limit()));
    }

    private static void write(byte[] bytes, ExclusivePublication out, IdleStrategy idle) {
        UnsafeBuffer buffer = new UnsafeBuffer(bytes);
        for (int at = 0; at < bytes.length; ) {
            int length = Math.min(bytes.length - at, out.maxPayloadLength());
            long result = out.offer(buffer, at, length);
            if (result > 0) {
                at += length;
                idle.reset();
            } else if (result == Publication.BACK_PRESSURED || result == Publication.ADMIN_ACTION) {
                idle.idle();
            } else {
                throw new ClusterFailure("Aeron's archive stopped taking the snapshot");
            }
        }
    }
}
