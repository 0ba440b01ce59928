package org.breakwater.journal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import net.openhft.chronicle.bytes.Bytes;
import net.openhft.chronicle.queue.ExcerptAppender;
import net.openhft.chronicle.queue.impl.single.SingleChronicleQueue;
import net.openhft.chronicle.wire.DocumentContext;
import org.jspecify.annotations.Nullable;

/**
 * A queue's file, reached by system calls and not through Chronicle's mapping.
 *
 * <p>Writing a mapped page costs a fault, and another after each force. A hole that is first touched through the
 * mapping may also become one huge page, all of which every force then writes again; and if the disk is full, the touch
 * kills the JVM. So records are written here, and the file is filled with zeros a little way past them, for what
 * Chronicle itself writes.
 */
final class QueueFile implements SegmentFile {
    /** A record that is shorter than this, and is forced alone, is worth finding blocks for ahead of time. */
    private static final int SMALL_BYTES = 4 << 10;

    private final Path file;
    private final Disk disk;
    private final FileChannel channel;
    private final Inode folder;
    private final Inode inode;
    private final SingleChronicleQueue queue;
    private final ExcerptAppender appender;
    private final BlockFiller blocks;
    private final ByteBuffer record =
            ByteBuffer.allocateDirect(RecordFormat.HEADER_BYTES + RecordFormat.MAX_PAYLOAD_BYTES);

    private @Nullable IOException failedForce;
    private volatile boolean justForced;

    QueueFile(Path segment, Disk disk) throws IOException {
        this.disk = disk;
        file = segment.resolve(Queues.FILE);
        queue = Queues.create(segment);
        appender = queue.createAppender();
        appender.singleThreadedCheckDisabled(true);
        // Beginning a document makes Chronicle create its file, so that the file can be opened and forced.
        try (DocumentContext nothing = appender.writingDocument()) {
            nothing.rollbackOnClose();
        }
        try {
            // Chronicle makes its files by the umask, but in a folder that is private already.
            for (String name : Folders.names(segment, ".*")) {
                PrivateFiles.restrict(segment.resolve(name));
                disk.force(segment.resolve(name));
            }
            disk.force(segment);
            folder = new Inode(segment);
            inode = new Inode(file);
            channel = FileChannel.open(file, StandardOpenOption.WRITE);
            blocks = new BlockFiller(file, disk);
        } catch (IOException e) {
            queue.close();
            throw e;
        }
    }

    @Override
    public void append(byte[] header, byte[] payload, int offset, int length) throws IOException {
        try (DocumentContext document = appender.writingDocument()) {
            boolean whole = false;
            try {
                Bytes<?> bytes = requireNonNull(document.wire()).bytes();
                write(bytes.writePosition(), header, payload, offset, length);
                bytes.writeSkip(header.length + (long) length);
                whole = true;
            } finally {
                if (!whole) {
                    // Closing would otherwise commit the half-written record.
                    document.rollbackOnClose();
                }
            }
        }
    }

    @Override
    public long lastIndex() {
        return appender.lastIndexAppended();
    }

    /** Linux reports a failure once, to whichever thread asks first, and calls the next force a success. */
    @Override
    public synchronized void force() throws IOException {
        if (failedForce != null) {
            throw new IOException(file + ": an earlier flush failed", failedForce);
        }
        try {
            disk.force(file, channel);
        } catch (IOException e) {
            failedForce = e;
            throw e;
        }
        justForced = true;
    }

    @Override
    public void requireInPlace(boolean quickly) {
        if (quickly) {
            folder.requireIfTouched(inode);
        } else {
            inode.require(blocks.filled());
        }
    }

    @Override
    public void close() throws IOException {
        try (queue;
                appender;
                blocks) {
            channel.close();
        }
    }

    /** Fills in the body of the document that is open, which is the last thing in the file. */
    private void write(long position, byte[] header, byte[] payload, int offset, int length) throws IOException {
        long end = position + header.length + length;
        blocks.reserve(end);
        disk.write(
                file,
                channel,
                record.clear().put(header).put(payload, offset, length).flip(),
                position);
        if (justForced && length < SMALL_BYTES) {
            blocks.keepAheadOf(end);
        }
        justForced = false;
    }
}
