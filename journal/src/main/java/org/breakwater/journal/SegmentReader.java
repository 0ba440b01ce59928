package org.breakwater.journal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.zip.CRC32C;
import net.openhft.chronicle.bytes.Bytes;
import org.jspecify.annotations.Nullable;

/** Reads the batches of one segment, and checks each record's checksum, format and place in the sequence. */
final class SegmentReader implements AutoCloseable {

    /** Fewer entries are passed over in no time. */
    private static final long WORTH_A_SEARCH = 10_000;

    private final Path file;
    private final Mark mark;
    private final byte[] headerBytes = new byte[RecordFormat.HEADER_BYTES];
    private final ByteBuffer header = ByteBuffer.wrap(headerBytes).order(RecordFormat.ORDER);
    private final CRC32C crc = new CRC32C();
    private final Consumer<Bytes<?>> reader = this::copy;
    private @Nullable Records records;
    private long wanted;
    private long batchStart;
    private long batchEnd;

    private byte[] batch = new byte[128 << 10];
    private int batchBytes;
    private boolean continued;
    private long nextSequence;

    SegmentReader(Path file, long firstSequence, Mark mark) {
        this.mark = mark;
        this.file = file;
        this.nextSequence = firstSequence;
    }

    /**
     * Moves to the next whole batch, and leaves its entries unread if they all come before the one wanted. False if
     * there is none yet.
     */
    boolean nextBatch(long wanted) {
        this.wanted = wanted;
        try {
            while (readRecord()) {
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
            throw new DamageException(file, nextSequence, "the file cannot be read (" + e + ")");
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

    /** Where in a queue's file the batch begins, with Chronicle's word before it. */
    long batchStart() {
        return batchStart;
    }

    long batchEnd() {
        return batchEnd;
    }

    /** The number after the last entry of the batches so far. */
    long nextSequence() {
        return nextSequence;
    }

    @Override
    public void close() {
        try {
            if (records != null) {
                records.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private boolean readRecord() throws IOException {
        if (records == null && file.toString().endsWith(CompressedFile.SUFFIX)) {
            records = new Records.Compressed(file);
        } else if (records == null) {
            if (!Queues.hasHeader(file)) {
                return false;
            }
            Path metadata = file.resolveSibling(Queues.METADATA);
            if (Files.exists(metadata) && !Queues.hasHeader(metadata)) {
                throw new DamageException(metadata, nextSequence, "the file has no header");
            }
            Records.Queued queued = new Records.Queued(requireNonNull(file.getParent()));
            records = queued;
            boolean searches = mark.equals(Mark.SEARCH) && wanted - nextSequence > WORTH_A_SEARCH;
            Mark start = searches ? queued.markBefore(nextSequence, Math.min(wanted, Long.MAX_VALUE - 1)) : mark;
            if ((searches || start.sequence() > nextSequence) && queued.skipTo(start)) {
                nextSequence = start.sequence();
            }
        }
        return records.next(reader);
    }

    private void copy(Bytes<?> record) {
        batchStart = continued ? batchStart : record.readPosition() - Integer.BYTES;
        batchEnd = record.readLimit();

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
