package org.breakwater.cluster;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Aeron's snapshot, which only marks a place in the node's own journal. It is a format byte and then these fields,
 * big-endian. Format 1 has no entries, and nothing after its session is needed.
 *
 * @param session the one whose inputs count
 * @param unconfirmed what lies between that place and the snapshot's own place in the log
 */
record Bookmark(long sequence, long stamp, long session, List<LogEntry> unconfirmed) {
    private static final int FORMAT = 2;

    void write(DataOutputStream out) {
        try (out) {
            out.writeByte(FORMAT);
            out.writeLong(sequence);
            out.writeLong(stamp);
            out.writeLong(session);
            out.writeInt(unconfirmed.size());
            for (LogEntry entry : unconfirmed) {
                out.writeLong(entry.position());
                out.writeLong(entry.stamp());
                out.writeInt(entry.message().length);
                out.write(entry.message());
            }
        } catch (IOException e) {
            throw new UncheckedIOException("Aeron's archive stopped taking the snapshot", e);
        }
    }

    static Bookmark read(DataInputStream in) {
        try (in) {
            int format = in.readByte();
            Batch.requireFormat(format, FORMAT);
            Bookmark bookmark = new Bookmark(in.readLong(), in.readLong(), in.readLong(), new ArrayList<>());
            for (int left = format == 1 ? 0 : in.readInt(); left > 0; left--) {
                LogEntry entry = new LogEntry(in.readLong(), in.readLong(), new byte[in.readInt()]);
                in.readFully(entry.message());
                bookmark.unconfirmed.add(entry);
            }
            return bookmark;
        } catch (IOException e) {
            throw new ClusterFailure("the snapshot in the cluster's log is cut off");
        }
    }
}
