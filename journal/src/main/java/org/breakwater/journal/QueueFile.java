package org.breakwater.journal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/**
 * A queue's file, reached by system calls and not through Chronicle's mapping.
 *
 * <p>Writing a mapped page costs a fault, and another after each force. A hole that is first touched through the
 * mapping may also become one huge page, all of which every force then writes again; and if the disk is full, the touch
 * kills the JVM. So records are written here, and the file is filled with zeros a little way past them, for what
 * Chronicle itself writes.
 */
final class QueueFile implements AutoCloseable {
    private static final int ZEROS_BYTES = 16 << 10;
    /** Covers the index page that Chronicle may add after a record. */
    private static final int MARGIN_BYTES = 3 * ZEROS_BYTES;

    /**
     * A force that must first find the file new blocks takes about twice as long. So where records are small, and
     * forced one by one, the zeros go this much further, and one force finds the blocks for many.
     */
    private static final int AHEAD_BYTES = 32 * ZEROS_BYTES;

    private final Path file;
    private final Disk disk;
    private final FileChannel channel;
    private final ByteBuffer zeros = ByteBuffer.allocateDirect(ZEROS_BYTES);
    private final ByteBuffer record =
            ByteBuffer.allocateDirect(RecordFormat.HEADER_BYTES + RecordFormat.MAX_PAYLOAD_BYTES);
    private long filled;
    private volatile boolean justForced;

    QueueFile(Path file, Disk disk) throws IOException {
        this.file = file;
        this.disk = disk;
        channel = FileChannel.open(file, StandardOpenOption.WRITE);
    }

    /** Fills in the body of the document that is open, which is the last thing in the file. */
    void write(long position, byte[] header, byte[] payload, int offset, int length) throws IOException {
        writeFully(record.clear().put(header).put(payload, offset, length).flip(), position);
        long end = position + header.length + length;
        filled = Math.max(filled, end);
        boolean goesAhead = justForced && filled < end + MARGIN_BYTES && length < AHEAD_BYTES / 8;
        justForced = false;
        while (filled < end + MARGIN_BYTES + (goesAhead ? AHEAD_BYTES : 0)) {
            filled += writeFully(zeros.clear().limit((int) (ZEROS_BYTES - filled % ZEROS_BYTES)), filled);
        }
    }

    void force() throws IOException {
        disk.force(file, channel);
        justForced = true;
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }

    private int writeFully(ByteBuffer bytes, long position) throws IOException {
        disk.write(file, channel, bytes, position);
        return bytes.limit();
    }
}
