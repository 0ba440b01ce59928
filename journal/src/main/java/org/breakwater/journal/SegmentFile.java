package org.breakwater.journal;

import java.io.Closeable;
import java.io.IOException;

/** Where a {@link LogWriter} puts its records: a Chronicle queue, or a compressed file. */
interface SegmentFile extends Closeable {
    void append(byte[] header, byte[] payload, int offset, int length) throws IOException;

    /** What a reader needs to go straight to the last record. */
    long lastIndex();

    void force() throws IOException;

    /**
     * Fails if the file is no longer where a reader would look for it. The quick check may miss one that is cut short.
     */
    default void requireInPlace(boolean quickly) {}
}
