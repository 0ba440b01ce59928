package org.breakwater.cluster;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;

/**
 * What a node tells the others of itself, several times a second.
 *
 * @param cluster which cluster its directory belongs to, or {@link Identity#UNKNOWN}
 * @param hasLog whether it has been in a term
 * @param logStart the earliest position that it can bring another node on from
 * @param position where it would have to be brought on from itself
 * @param inputs how far its journal goes
 */
record Announcement(int node, long cluster, boolean leads, boolean hasLog, long logStart, long position, long inputs) {
    static Announcement read(DataInputStream in) throws IOException {
        return new Announcement(
                in.readInt(),
                in.readLong(),
                in.readBoolean(),
                in.readBoolean(),
                in.readLong(),
                in.readLong(),
                in.readLong());
    }

    void write(DataOutputStream out) throws IOException {
        out.writeInt(node);
        out.writeLong(cluster);
        out.writeBoolean(leads);
        out.writeBoolean(hasLog);
        out.writeLong(logStart);
        out.writeLong(position);
        out.writeLong(inputs);
    }

    boolean isStrangerTo(Announcement other) {
        return cluster != other.cluster && cluster != Identity.UNKNOWN && other.cluster != Identity.UNKNOWN;
    }
}
