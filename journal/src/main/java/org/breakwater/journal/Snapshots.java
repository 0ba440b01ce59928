package org.breakwater.journal;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32C;
import java.util.zip.ZipException;

/** A day's snapshots, or its checkpoints: files with a checksum, each named for the last input that it includes. */
public final class Snapshots {
    private static final int CHUNK_BYTES = 1 << 20;

    /** Takes a file a part at a time. */
    @FunctionalInterface
    public interface Reader {
        /** Returns how many of the bytes it has used. The rest come again, with more. */
        int read(byte[] bytes, int length);
    }

    private final String suffix;

    private final Path folder;

    private final Disk disk;

    private final long since;

    Snapshots(Path folder, String suffix, Disk disk, long since) {
        this.since = since;
        this.suffix = suffix;
        this.disk = disk;
        this.folder = folder;
    }

    /** The sequence numbers at which there is a snapshot, oldest first. */
    public List<Long> sequences() {
        return Folders.names(folder, "0\\d{18}\\" + suffix).stream()
                .map(name -> Long.valueOf(name.substring(0, name.length() - suffix.length())))
                .filter(sequence -> sequence >= since)
                .toList();
    }

    public Path file(long sequence) {
        return folder.resolve(Folders.nameOf(sequence) + suffix);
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
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        read(sequence, (bytes, length) -> {
            all.write(bytes, 0, length);
            return length;
        });
        return all.toByteArray();
    }

    /**
     * The same, for a state of any size. The reader is given nothing unless all of it is sound. Returns the file's
     * checksum.
     */
    public int read(long sequence, Reader reader) {
        int checksum = check(sequence);
        try (InputStream in = open(sequence)) {
            in.skipNBytes(RecordFormat.HEADER_BYTES);
            byte[] buffer = bufferFor(sequence);
            int held = 0;
            for (int count; (count = in.readNBytes(buffer, held, buffer.length - held)) > 0; ) {
                int used = reader.read(buffer, held + count);
                held += count - used;
                System.arraycopy(buffer, used, buffer, 0, held);
                buffer = held == buffer.length ? Arrays.copyOf(buffer, 2 * held) : buffer;
            }
            if (held > 0) {
                throw new DamageException(file(sequence), sequence, "the snapshot ends in the middle of a frame");
            }
            return checksum;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the file's checksum, if it is sound. */
    public int check(long sequence) {
        Path file = file(sequence);
        ByteBuffer header = ByteBuffer.allocate(RecordFormat.HEADER_BYTES).order(RecordFormat.ORDER);
        CRC32C crc = new CRC32C();
        try (InputStream in = open(sequence)) {
            if (in.readNBytes(header.array(), 0, RecordFormat.HEADER_BYTES) != RecordFormat.HEADER_BYTES) {
                throw new DamageException(file, sequence, "the snapshot is cut off");
            }
            byte[] buffer = bufferFor(sequence);
            RecordFormat.checksum(crc, header.array(), buffer, 0, 0);
            for (int count = in.read(buffer); count > 0; count = in.read(buffer)) {
                crc.update(buffer, 0, count);
            }
        } catch (ZipException | EOFException e) {
            throw new DamageException(file, sequence, "the snapshot cannot be read (" + e.getMessage() + ")");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (header.getInt(RecordFormat.CHECKSUM_AT) != (int) crc.getValue()) {
            throw new DamageException(file, sequence, "the snapshot does not match its checksum");
        }
        int version = header.getShort(RecordFormat.VERSION_AT);
        if (version != RecordFormat.VERSION) {
            throw RecordFormat.newerFormat(file, version);
        }
        if (header.getLong(RecordFormat.SEQUENCE_AT) != sequence) {
            throw new DamageException(file, sequence, "the snapshot was taken at another sequence number");
        }
        return (int) crc.getValue();
    }

    public boolean isSound(long sequence) {
        try {
            check(sequence);
            return true;
        } catch (DamageException e) {
            return false;
        }
    }

    /** Deletes all but the latest few. */
    public void keepLatest(int count) {
        List<Long> all = sequences();
        all.subList(0, Math.max(0, all.size() - count)).forEach(sequence -> Folders.delete(file(sequence)));
    }

    private InputStream open(long sequence) throws IOException {
        return suffix.endsWith(CompressedFile.SUFFIX)
                ? CompressedFile.open(file(sequence))
                : Files.newInputStream(file(sequence));
    }

    private byte[] bufferFor(long sequence) throws IOException {
        return new byte[(int) Math.min(CHUNK_BYTES, Files.size(file(sequence)))];
    }
}
