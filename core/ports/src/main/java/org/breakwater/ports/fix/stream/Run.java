package org.breakwater.ports.fix.stream;

import java.nio.ByteBuffer;
import org.breakwater.journal.streams.Cursor;

/**
 * Reports with no session message between them.
 *
 * @param number the first one's MsgSeqNum
 * @param report the first one's index in its port's stream
 */
public record Run(int number, long report, int count) {
    static Run read(Cursor stored) {
        ByteBuffer in = ByteBuffer.wrap(stored.bytes(), stored.offset(), stored.length());
        return new Run(in.getInt(), in.getLong(), in.getInt());
    }

    byte[] bytes() {
        return ByteBuffer.allocate(2 * Integer.BYTES + Long.BYTES)
                .putInt(number)
                .putLong(report)
                .putInt(count)
                .array();
    }

    /** The MsgSeqNum after its last. */
    public int end() {
        return Math.addExact(number, count);
    }

    /** The index of the first report whose MsgSeqNum is at least this, as far as this run can tell. */
    public long reportFrom(int msgSeqNum) {
        return report + Math.max(0, Math.min(count, msgSeqNum - number));
    }
}
