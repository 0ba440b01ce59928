package org.breakwater.journal.copy;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;

/**
 * What a {@link JournalSender} sends next, as its first byte says. Numbers are big-endian. A run of bytes is sent as
 * pieces, each after its length, and ends with a length of 0.
 */
enum Part {
    END,
    /** A day's name, and then its opening snapshot as for {@link #SNAPSHOT}. What follows belongs to it. */
    DAY,
    /** A day's name, and then each of its files as a name and a run of bytes, up to an empty name. */
    ARCHIVED_DAY,
    /** The first entry's number, and then each entry's length, stamp and bytes, up to a length of -1. */
    INPUTS,
    EVENTS,
    /** A sequence number, and the state as a run of bytes. */
    SNAPSHOT;

    @SuppressWarnings("EnumOrdinal")
    void write(DataOutputStream out) throws IOException {
        out.writeByte(ordinal());
    }

    @SuppressWarnings("EnumOrdinal")
    static Part read(DataInputStream in) throws IOException {
        return values()[in.readByte()];
    }
}
