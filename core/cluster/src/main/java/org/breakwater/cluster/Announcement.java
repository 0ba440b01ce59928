package org.breakwater.cluster;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;

/**
 * What a node tells the others of itself, several times a second. A new field goes at the end, and reads as zero from a
 * release that lacks it.
 *
 * @param cluster which cluster its directory belongs to, or {@link Identity#UNKNOWN}
 * @param hasLog whether it has been in a term
 * @param logStart the earliest position that it can bring another node on from
 * @param position where it would have to be brought on from itself
 * @param inputs how far its journal goes
 * @param stamp of the last of those, or 0 while its journal is not open
 * @param isBackup whether a cluster that began with its journal would be a restore
 * @param follows whether it has caught up with a leader
 * @param isFit whether it could serve, if it were elected
 * @param probeBytes the size of the packets with which it tries each path
 * @param hears a bit for each node that it has lately heard, by Aeron's number for it
 */
record Announcement(
        int node,
        long cluster,
        boolean leads,
        boolean hasLog,
        long logStart,
        long position,
        long inputs,
        long stamp,
        boolean isBackup,
        boolean follows,
        boolean isFit,
        int probeBytes,
        int hears) {
    static Announcement read(DataInputStream in) throws IOException {
        return new Announcement(
                in.readInt(),
                in.readLong(),
                in.readBoolean(),
                in.readBoolean(),
                in.readLong(),
                in.readLong(),
                in.readLong(),
                in.readLong(),
                in.readBoolean(),
                in.readBoolean(),
                in.readBoolean(),
                in.readInt(),
                in.readInt());
    }

    void write(DataOutputStream out) throws IOException {
        out.writeInt(node);
        out.writeLong(cluster);
        out.writeBoolean(leads);
        out.writeBoolean(hasLog);
        out.writeLong(logStart);
        out.writeLong(position);
        out.writeLong(inputs);
        out.writeLong(stamp);
        out.writeBoolean(isBackup);
        out.writeBoolean(follows);
        out.writeBoolean(isFit);
        out.writeInt(probeBytes);
        out.writeInt(hears);
    }

    JournalEnd end() {
        return new JournalEnd(inputs, stamp);
    }

    boolean isStrangerTo(Announcement other) {
        return cluster != other.cluster && cluster != Identity.UNKNOWN && other.cluster != Identity.UNKNOWN;
    }

    /** Whether nothing shows that it has ever been in a cluster. */
    boolean isNew() {
        return cluster == Identity.UNKNOWN && !hasLog;
    }
}
