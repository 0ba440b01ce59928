package org.breakwater.journal;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.LongPredicate;

/**
 * A snapshot's parts, which come in no order. They wait in a scratch file, which is never forced, until another thread
 * copies them out in order of place.
 */
public final class SnapshotParts implements AutoCloseable {
    private static final int BUFFER_BYTES = 16 << 10;

    private record Part(long place, long offset, int length) {}

    private final FileChannel file;
    private final ByteBuffer buffer = ByteBuffer.allocate(BUFFER_BYTES);
    private final List<Part> parts = new ArrayList<>();
    private long written;

    SnapshotParts(Path path) throws IOException {
        file = PrivateFiles.open(
                path,
                StandardOpenOption.TRUNCATE_EXISTING,
                StandardOpenOption.READ,
                StandardOpenOption.DELETE_ON_CLOSE);
    }

    public long bytes() {
        return written + buffer.position();
    }

    public void add(long place, byte[] bytes, int length) {
        parts.add(new Part(place, bytes(), length));
        for (int at = 0; at < length; ) {
            int count = Math.min(length - at, buffer.remaining());
            buffer.put(bytes, at, count);
            at += count;
            if (!buffer.hasRemaining()) {
                flush();
            }
        }
    }

    /** The parts whose places pass a test. Those with one place keep their order. */
    public void copyTo(SnapshotWriter out, LongPredicate places) {
        flush();
        parts.sort(Comparator.comparingLong(Part::place));
        try {
            for (Part part : parts) {
                for (int done = 0; places.test(part.place) && done < part.length; ) {
                    buffer.limit(Math.min(BUFFER_BYTES, buffer.position() + part.length - done));
                    int count = file.read(buffer, part.offset + done);
                    if (count < 0) {
                        throw new EOFException("a snapshot's scratch file is cut off");
                    }
                    done += count;
                    if (buffer.position() == BUFFER_BYTES) {
                        drainTo(out);
                    }
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        drainTo(out);
    }

    @Override
    public void close() {
        try {
            file.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void drainTo(SnapshotWriter out) {
        out.write(buffer.array(), 0, buffer.position());
        buffer.clear();
    }

    private void flush() {
        try {
            for (buffer.flip(); buffer.hasRemaining(); ) {
                written += file.write(buffer, written);
            }
            buffer.clear();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
