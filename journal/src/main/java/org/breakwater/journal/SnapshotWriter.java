package org.breakwater.journal;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.zip.CRC32C;

/**
 * Streams one snapshot to its file, which appears whole or not at all. It is one record that runs to the end of the
 * file.
 */
public final class SnapshotWriter implements Closeable {
    /** A long file is forced as it grows, since one large force would hold up the journal's small ones. */
    private static final int BYTES_BETWEEN_FORCES = 1 << 20;

    private final Path partial;
    private final Path target;
    private final Disk disk;
    private final RandomAccessFile file;
    private final CRC32C crc = new CRC32C();
    private long unforced;

    SnapshotWriter(Path partial, Path target, long sequence, Disk disk) throws IOException {
        this.disk = disk;
        this.partial = partial;
        this.target = target;
        ByteBuffer header = ByteBuffer.allocate(RecordFormat.HEADER_BYTES);
        header.order(RecordFormat.ORDER)
                .putShort(RecordFormat.VERSION_AT, (short) RecordFormat.VERSION)
                .putLong(RecordFormat.SEQUENCE_AT, sequence);
        PrivateFiles.newOutputStream(partial).close();
        file = new RandomAccessFile(partial.toFile(), "rw");
        file.seek(RecordFormat.VERSION_AT);
        write(header.array(), RecordFormat.VERSION_AT, RecordFormat.HEADER_BYTES - RecordFormat.VERSION_AT);
    }

    public void write(byte[] bytes, int offset, int length) {
        crc.update(bytes, offset, length);
        try {
            file.write(bytes, offset, length);
            unforced += length;
            if (unforced >= BYTES_BETWEEN_FORCES) {
                unforced = 0;
                disk.force(partial, file.getChannel());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public int checksum() {
        return (int) crc.getValue();
    }

    /** Forces the file and gives it its name. */
    public void commit() {
        try (file) {
            file.seek(RecordFormat.CHECKSUM_AT);
            file.writeInt(Integer.reverseBytes((int) crc.getValue()));
            disk.force(partial, file.getChannel());
            Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
            disk.force(requireNonNull(target.getParent()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Gives it up, unless it has been committed. */
    @Override
    public void close() throws IOException {
        file.close();
    }
}
