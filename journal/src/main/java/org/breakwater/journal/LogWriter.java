package org.breakwater.journal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.zip.CRC32C;

/**
 * Appends to one segment. Entries gather in a batch that becomes one record, since Chronicle's cost is by the document.
 *
 * <p>For one thread at a time, which must not be interrupted.
 */
public final class LogWriter implements AutoCloseable {
    private static final int BATCH_BYTES = 512 << 10;
    private static final int MAX_ENTRY_HEADER_BYTES = 15;

    private static final int BYTES_BETWEEN_MARKS = 1 << 20;

    private final NavigableMap<Long, Mark> marks = new TreeMap<>(Map.of(0L, Mark.NONE));

    private final long firstSequence;
    private final SegmentFile file;
    private final byte[] headerBytes = new byte[RecordFormat.HEADER_BYTES];
    private final ByteBuffer header = ByteBuffer.wrap(headerBytes).order(RecordFormat.ORDER);
    private final CRC32C crc = new CRC32C();

    private byte[] batch = new byte[BATCH_BYTES / 16];
    private int batchBytes;
    private int batchCount;
    private long batchTime;
    private long lastTime;
    private long nextSequence;
    private long sinceMark;

    LogWriter(SegmentFile file, long firstSequence) {
        this.file = file;
        this.firstSequence = firstSequence;
        nextSequence = firstSequence;
    }

    /** The number that the next entry will have. */
    public long nextSequence() {
        return nextSequence;
    }

    /** Whether an entry of this length can be appended without a flush. */
    public boolean hasRoomFor(int length) {
        return batchBytes + MAX_ENTRY_HEADER_BYTES + length < BATCH_BYTES;
    }

    /** Adds an entry, which readers see after the next {@link #flush} at the latest. Time must not go back. */
    public void append(long timeNanos, byte[] bytes, int offset, int length) {
        if (timeNanos < lastTime) {
            throw new IllegalArgumentException("time went back from " + lastTime + " to " + timeNanos);
        }
        int needed = batchBytes + MAX_ENTRY_HEADER_BYTES + length;
        if (needed > batch.length) {
            batch = Arrays.copyOf(batch, Math.max(needed, 2 * batch.length));
        }
        if (batchCount == 0) {
            batchTime = timeNanos;
            lastTime = timeNanos;
        }
        putVarint(timeNanos - lastTime);
        putVarint(length);
        System.arraycopy(bytes, offset, batch, batchBytes, length);
        batchBytes += length;
        batchCount++;
        nextSequence++;
        lastTime = timeNanos;
        if (batchBytes >= BATCH_BYTES) {
            flush();
        }
    }

    /** Hands the batch to the page cache, where it survives the death of this process. */
    public void flush() {
        for (int offset = 0; offset < batchBytes; offset += RecordFormat.MAX_PAYLOAD_BYTES) {
            int length = Math.min(batchBytes - offset, RecordFormat.MAX_PAYLOAD_BYTES);
            writeRecord(offset, length, offset + length < batchBytes);
            if (offset == 0 && sinceMark >= BYTES_BETWEEN_MARKS) {
                mark();
            }
            sinceMark += length;
        }
        batchBytes = 0;
        batchCount = 0;
    }

    /** Returns once everything flushed so far is on disk. Any thread may call this. */
    public void force() {
        try {
            file.force();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Fails, as a write would, if the file has been deleted, replaced or cut short. Any thread may call this. */
    public void requireInPlace() {
        file.requireInPlace(false);
    }

    /** Quick enough for every batch, though it may miss a file that has been cut short. */
    public void requirePresent() {
        file.requireInPlace(true);
    }

    /** A record a little way before this entry. Any thread may ask. */
    public synchronized Mark markBefore(long sequence) {
        return requireNonNull(marks.floorEntry(sequence)).getValue();
    }

    /** Lets go of the files. Entries that were not flushed are dropped. */
    @Override
    public void close() {
        try {
            file.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private synchronized void mark() {
        long first = nextSequence - batchCount;
        marks.put(first, new Mark(firstSequence, first, file.lastIndex()));
        sinceMark = 0;
    }

    private void writeRecord(int offset, int length, boolean continued) {
        header.putShort(RecordFormat.VERSION_AT, (short) RecordFormat.VERSION)
                .putShort(RecordFormat.FLAGS_AT, continued ? RecordFormat.CONTINUED : 0)
                .putInt(RecordFormat.LENGTH_AT, length)
                .putInt(RecordFormat.COUNT_AT, batchCount)
                .putLong(RecordFormat.SEQUENCE_AT, nextSequence - batchCount)
                .putLong(RecordFormat.TIME_AT, batchTime)
                .putInt(RecordFormat.CHECKSUM_AT, RecordFormat.checksum(crc, headerBytes, batch, offset, length));
        try {
            file.append(headerBytes, batch, offset, length);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void putVarint(long value) {
        long rest = value;
        while (rest >= 0x80) {
            batch[batchBytes++] = (byte) (rest | 0x80);
            rest >>>= 7;
        }
        batch[batchBytes++] = (byte) rest;
    }
}
