package org.breakwater.journal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.zip.CRC32C;
import net.openhft.chronicle.bytes.Bytes;
import net.openhft.chronicle.queue.ExcerptAppender;
import net.openhft.chronicle.queue.impl.single.SingleChronicleQueue;
import net.openhft.chronicle.wire.DocumentContext;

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
    private final SingleChronicleQueue queue;
    private final ExcerptAppender appender;
    private final QueueFile file;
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

    LogWriter(Path segment, long firstSequence, Disk disk) throws IOException {
        this.firstSequence = firstSequence;
        nextSequence = firstSequence;
        queue = Queues.create(segment);
        appender = queue.createAppender();
        appender.singleThreadedCheckDisabled(true);
        // Beginning a document makes Chronicle create its file, so that the file can be opened and forced.
        try (DocumentContext nothing = appender.writingDocument()) {
            nothing.rollbackOnClose();
        }
        try {
            for (String name : Folders.names(segment, ".*")) {
                disk.force(segment.resolve(name));
            }
            disk.force(segment);
            file = new QueueFile(segment.resolve(Queues.FILE), disk);
        } catch (IOException e) {
            queue.close();
            throw e;
        }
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

    /** A record a little way before this entry. Any thread may ask. */
    public synchronized Mark markBefore(long sequence) {
        return requireNonNull(marks.floorEntry(sequence)).getValue();
    }

    /** Lets go of the files. Entries that were not flushed are dropped. */
    @Override
    public void close() {
        try (queue;
                appender) {
            file.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private synchronized void mark() {
        long first = nextSequence - batchCount;
        marks.put(first, new Mark(firstSequence, first, appender.lastIndexAppended()));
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
        try (DocumentContext document = appender.writingDocument()) {
            boolean whole = false;
            try {
                Bytes<?> bytes = requireNonNull(document.wire()).bytes();
                file.write(bytes.writePosition(), headerBytes, batch, offset, length);
                bytes.writeSkip(headerBytes.length + (long) length);
                whole = true;
            } finally {
                if (!whole) {
                    // Closing would otherwise commit the half-written record.
                    document.rollbackOnClose();
                }
            }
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
