package org.breakwater.ports.gateway;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.agrona.collections.LongArrayList;

/**
 * The day's outgoing messages, kept for resends in a scratch file and not in memory. It is rebuilt from the journal at
 * each start, so it is never forced and nothing is lost with it.
 */
public final class Spool implements AutoCloseable {
    private static final int BUFFER_BYTES = 256 << 10;
    private static final int PAGE_ENTRIES = 512;
    /** A place is an offset, with the length in its low bits. */
    private static final int LENGTH_BITS = 17;

    private final FileChannel file;
    private final ByteBuffer tail = ByteBuffer.allocateDirect(BUFFER_BYTES);
    private long written;

    Spool(Path path) throws IOException {
        file = FileChannel.open(
                path,
                StandardOpenOption.CREATE,
                StandardOpenOption.TRUNCATE_EXISTING,
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
    }

    /** Stores a message, which any number of streams may then {@link Stream#add}. */
    public long store(byte[] message) {
        if (message.length >= 1 << LENGTH_BITS) {
            throw new IllegalArgumentException("a message of " + message.length + " bytes is too long to spool");
        }
        if (message.length > tail.remaining()) {
            writeTail();
        }
        long place = (written + tail.position()) << LENGTH_BITS | message.length;
        tail.put(message);
        return place;
    }

    public static int lengthAt(long place) {
        return (int) (place & ((1 << LENGTH_BITS) - 1));
    }

    public Stream newStream() {
        return new Stream();
    }

    @Override
    public void close() throws IOException {
        file.close();
    }

    private byte[] load(long place) {
        byte[] message = new byte[lengthAt(place)];
        long offset = place >>> LENGTH_BITS;
        if (offset >= written) {
            tail.get((int) (offset - written), message);
            return message;
        }
        try {
            for (ByteBuffer into = ByteBuffer.wrap(message); into.hasRemaining(); ) {
                if (file.read(into, offset + into.position()) < 0) {
                    throw new EOFException("the spool is cut off");
                }
            }
            return message;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void writeTail() {
        try {
            for (tail.flip(); tail.hasRemaining(); ) {
                written += file.write(tail, written);
            }
            tail.clear();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** One client's messages, numbered from 0. Its index is spooled too, a page at a time. */
    public final class Stream {
        private final LongArrayList fullPages = new LongArrayList();
        private final byte[] lastPage = new byte[PAGE_ENTRIES * Long.BYTES];
        private byte[] loadedPage = lastPage;
        private int loadedPageNumber = -1;
        private long size;

        public long size() {
            return size;
        }

        public void append(byte[] message) {
            add(store(message));
        }

        public void add(long place) {
            ByteBuffer.wrap(lastPage).putLong(positionOf(size), place);
            if (++size % PAGE_ENTRIES == 0) {
                fullPages.addLong(store(lastPage));
            }
        }

        public byte[] get(long index) {
            return load(ByteBuffer.wrap(page((int) (index / PAGE_ENTRIES))).getLong(positionOf(index)));
        }

        private byte[] page(int number) {
            if (number == fullPages.size()) {
                return lastPage;
            }
            if (number != loadedPageNumber) {
                loadedPage = load(fullPages.getLong(number));
                loadedPageNumber = number;
            }
            return loadedPage;
        }

        private static int positionOf(long index) {
            return (int) (index % PAGE_ENTRIES) * Long.BYTES;
        }
    }
}
