package org.breakwater.journal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32C;

/** A day's snapshot files, each named for the last input that it includes. */
public final class Snapshots {
    private static final String SUFFIX = ".snapshot";

    private final Path folder;

    private final Disk disk;

    Snapshots(Path folder, Disk disk) {
        this.disk = disk;
        this.folder = folder;
    }

    /** The sequence numbers at which there is a snapshot, oldest first. */
    public List<Long> sequences() {
        return Folders.names(folder, "0\\d{18}\\" + SUFFIX).stream()
                .map(name -> Long.valueOf(name.substring(0, name.length() - SUFFIX.length())))
                .toList();
    }

    public Path file(long sequence) {
        return folder.resolve(Folders.nameOf(sequence) + SUFFIX);
    }

    /** Begins a snapshot. One may be in the making at a time. */
    public SnapshotWriter create(long sequence) {
        try {
            Folders.create(folder, disk);
            return new SnapshotWriter(folder.resolve("partial"), file(sequence), sequence, disk);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The state after the given input. */
    public byte[] read(long sequence) {
        Path file = file(sequence);
        ByteBuffer header = ByteBuffer.allocate(RecordFormat.HEADER_BYTES);
        header.order(RecordFormat.ORDER);
        byte[] state;
        try (InputStream in = Files.newInputStream(file)) {
            if (in.readNBytes(header.array(), 0, RecordFormat.HEADER_BYTES) != RecordFormat.HEADER_BYTES) {
                throw new DamageException(file, sequence, "the snapshot is cut off");
            }
            state = in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        int checksum = RecordFormat.checksum(new CRC32C(), header.array(), state, 0, state.length);
        if (header.getInt(RecordFormat.CHECKSUM_AT) != checksum) {
            throw new DamageException(file, sequence, "the snapshot does not match its checksum");
        }
        int version = header.getShort(RecordFormat.VERSION_AT);
        if (version != RecordFormat.VERSION) {
            throw RecordFormat.newerFormat(file, version);
        }
        if (header.getLong(RecordFormat.SEQUENCE_AT) != sequence) {
            throw new DamageException(file, sequence, "the snapshot was taken at another sequence number");
        }
        return state;
    }
}
