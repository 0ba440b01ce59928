package org.breakwater.journal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.slf4j.LoggerFactory;

/**
 * Keeps a file filled with zeros some way past its records. A force that must first find the file new blocks takes
 * about twice as long as one that need not, so a thread of its own finds them ahead of time.
 */
final class BlockFiller implements AutoCloseable {
    private static final int ZEROS_BYTES = 16 << 10;

    /**
     * Linux caches what is written at once as one piece, and a force writes the whole of any piece that has changed.
     */
    private static final int PAGE_BYTES = 4 << 10;

    /** Covers the index page that Chronicle may add after a record. */
    private static final int MARGIN_BYTES = 3 * ZEROS_BYTES;

    /** It fills up to twice this far ahead. More at once would hold up the forces of the records. */
    private static final int AHEAD_BYTES = 16 * ZEROS_BYTES;

    private final Path file;
    private final Disk disk;

    /** Linux reports a failed force once to each handle, so this one takes no report from the records' own. */
    private final FileChannel channel;

    private final ByteBuffer zeros = ByteBuffer.allocateDirect(ZEROS_BYTES);

    private final Runnable fillAhead = this::fillAhead;
    private volatile long filled;
    private volatile boolean isFilling;

    BlockFiller(Path file, Disk disk) throws IOException {
        this.file = file;
        this.disk = disk;
        channel = FileChannel.open(file, StandardOpenOption.WRITE);
    }

    long filled() {
        return filled;
    }

    /** A record is about to be written up to here, and no zeros may follow it there. */
    void reserve(long end) throws IOException {
        if (filled < end + MARGIN_BYTES) {
            synchronized (this) {
                filled = Math.max(filled, end);
                while (filled < end + MARGIN_BYTES) {
                    fillMore(ZEROS_BYTES);
                }
            }
        }
    }

    /** For a file whose small records are forced one by one. Large ones would pay more for the zeros than they save. */
    void keepAheadOf(long end) {
        if (filled < end + MARGIN_BYTES + AHEAD_BYTES && !isFilling) {
            isFilling = true;
            disk.inBackground(fillAhead);
        }
    }

    @Override
    public synchronized void close() throws IOException {
        channel.close();
    }

    /**
     * If it fails it is not tried again. Unless the file has been closed, the records' own writes then meet the fault.
     */
    private void fillAhead() {
        try {
            for (int bytes = 0; bytes < AHEAD_BYTES; bytes += PAGE_BYTES) {
                fillMore(PAGE_BYTES);
            }
            disk.force(file, channel);
            isFilling = false;
        } catch (IOException e) {
            LoggerFactory.getLogger(BlockFiller.class).debug("Could not fill {} ahead: {}", file, e.getMessage());
        }
    }

    private synchronized void fillMore(int most) throws IOException {
        int length = (int) (most - filled % most);
        disk.write(file, channel, zeros.clear().limit(length), filled);
        filled += length;
    }
}
