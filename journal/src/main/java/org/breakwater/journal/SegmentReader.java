package org.breakwater.journal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.CRC32C;
import net.openhft.chronicle.bytes.Bytes;
import net.openhft.chronicle.queue.ExcerptTailer;
import net.openhft.chronicle.queue.impl.single.SingleChronicleQueue;
import net.openhft.chronicle.wire.DocumentContext;
import org.jspecify.annotations.Nullable;

/** Reads the batches of one segment, and checks each record's checksum, format and place in the sequence. */
final class SegmentReader implements AutoCloseable {
    private final Path folder;
    private final Path file;
    private final Mark mark;
    private final byte[] headerBytes = new byte[RecordFormat.HEADER_BYTES];
    private final ByteBuffer header = ByteBuffer.wrap(headerBytes).order(RecordFormat.ORDER);
    private final CRC32C crc = new CRC32C();
    private @Nullable SingleChronicleQueue queue;
    private @Nullable ExcerptTailer tailer;

    private byte[] batch = new byte[128 << 10];
    private int batchBytes;
    private boolean continued;
    private long nextSequence;

    SegmentReader(Path folder, long firstSequence, Mark mark) {
        this.mark = mark;
        this.folder = folder;
        this.file = folder.resolve(Queues.FILE);
        this.nextSequence = firstSequence;
    }

    /**
     * Moves to the next whole batch, and leaves its entries unread if they all come before the one wanted. False if
     * there is none yet.
     */
    boolean nextBatch(long wanted) {
        try {
            while (readRecord(wanted)) {
                if (!continued) {
                    nextSequence += count();
                    return true;
                }
            }
            return false;
        } catch (JournalException e) {
            throw e;
        } catch (Exception | InternalError | AssertionError e) {
            // Chronicle throws checked exceptions that it does not declare.
            // InternalError is how the JVM reports a mapped page that a cut-off file no longer has.
            throw new DamageException(file, nextSequence, "the queue cannot be read (" + e + ")");
        }
    }

    Path file() {
        return file;
    }

    byte[] batch() {
        return batch;
    }

    int batchBytes() {
        return batchBytes;
    }

    int count() {
        return header.getInt(RecordFormat.COUNT_AT);
    }

    long firstSequence() {
        return header.getLong(RecordFormat.SEQUENCE_AT);
    }

    long firstTime() {
        return header.getLong(RecordFormat.TIME_AT);
    }

    @Override
    public void close() {
        if (queue != null) {
            queue.close();
        }
    }

    private boolean readRecord(long wanted) throws IOException {
        if (tailer == null) {
            if (!Queues.hasHeader(file)) {
                return false;
            }
            Path metadata = folder.resolve(Queues.METADATA);
            if (Files.exists(metadata) && !Queues.hasHeader(metadata)) {
                throw new DamageException(metadata, nextSequence, "the file has no header");
            }
            queue = Queues.openReadOnly(folder);
            tailer = queue.createTailer();
            tailer.singleThreadedCheckDisabled(true);
            if (mark.sequence() > nextSequence) {
                skipToMark(tailer);
            }
        }
        try (DocumentContext document = tailer.readingDocument()) {
            if (document.isPresent()) {
                copy(requireNonNull(document.wire()).bytes(), wanted);
            }
            return document.isPresent();
        }
    }

    /** Chronicle's index has no checksum, so it is believed only if it leads to the very record. */
    private void skipToMark(ExcerptTailer tailer) {
        boolean found = false;
        if (tailer.moveToIndex(mark.index())) {
            try (DocumentContext document = tailer.readingDocument()) {
                found = document.isPresent()
                        && requireNonNull(document.wire()).bytes().read(headerBytes) == RecordFormat.HEADER_BYTES
                        && firstSequence() == mark.sequence();
            }
        }
        if (found && tailer.moveToIndex(mark.index())) {
            nextSequence = mark.sequence();
        } else {
            tailer.toStart();
        }
    }

    private void copy(Bytes<?> record, long wanted) {
        boolean hasHeader = record.read(headerBytes) == RecordFormat.HEADER_BYTES;
        int length = header.getInt(RecordFormat.LENGTH_AT);
        if (!hasHeader || length < 0 || length > Math.min(record.readRemaining(), RecordFormat.MAX_PAYLOAD_BYTES)) {
            throw new DamageException(file, nextSequence, "a record's length is wrong");
        }
        // A count that damage has changed does not go unnoticed, since the next record then begins elsewhere.
        if (firstSequence() != nextSequence || count() <= 0 || nextSequence + count() >= wanted) {
            copyPayload(record, length);
        }
        int version = header.getShort(RecordFormat.VERSION_AT);
        if (version != RecordFormat.VERSION) {
            throw RecordFormat.newerFormat(file, version);
        }
        if (count() <= 0) {
            throw new DamageException(file, nextSequence, "a record has no entries");
        }
        if (firstSequence() != nextSequence) {
            throw new DamageException(file, nextSequence, "the next record begins at " + firstSequence());
        }
        continued = (header.getShort(RecordFormat.FLAGS_AT) & RecordFormat.CONTINUED) != 0;
    }

    private void copyPayload(Bytes<?> record, int length) {
        int offset = continued ? batchBytes : 0;
        batchBytes = offset + length;
        if (batchBytes > batch.length) {
            batch = Arrays.copyOf(batch, Math.max(batchBytes, 2 * batch.length));
        }
        record.read(batch, offset, length);
        if (header.getInt(RecordFormat.CHECKSUM_AT) != RecordFormat.checksum(crc, headerBytes, batch, offset, length)) {
            throw new DamageException(file, nextSequence, "a record does not match its checksum");
        }
    }
}
