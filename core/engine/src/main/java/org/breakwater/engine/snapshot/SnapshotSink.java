package org.breakwater.engine.snapshot;

import org.breakwater.engine.codec.Encoder;

/** Takes a snapshot's parts in whatever order they are saved. Sorted by place, their bytes are the snapshot. */
@FunctionalInterface
public interface SnapshotSink {
    /**
     * Places from here on are not the snapshot's. They hold the state that the engine keeps for the ports, which no
     * rule reads.
     */
    long REPORTING = 1L << 62;

    /** The encoder is reused after the call. Several calls may have one place, and are then in order. */
    void write(long place, Encoder part);
}
