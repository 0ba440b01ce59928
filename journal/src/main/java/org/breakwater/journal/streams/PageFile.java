package org.breakwater.journal.streams;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.zip.CRC32C;
import org.breakwater.journal.Disk;
import org.breakwater.journal.PrivateFiles;
import org.jspecify.annotations.Nullable;

/** A stream's full pages. The file is made when there is a first one, and most ports' streams never need it. */
final class PageFile {
    final Path path;

    private final Disk disk;
    private final int salt;
    private final AtomicInteger unforcedPages = new AtomicInteger();
    private @Nullable FileChannel channel;
    private boolean closed;

    PageFile(Path path, Disk disk) {
        this.path = path;
        this.disk = disk;
        salt = path.subpath(path.getNameCount() - 2, path.getNameCount())
                .toString()
                .hashCode();
    }

    @SuppressWarnings("ByteBufferBackingArray") // A page is a whole array.
    void write(long number, ByteBuffer page, CRC32C crc) {
        Page.seal(page.array(), salt + (int) number, crc);
        try {
            disk.write(path, channel(), page.clear(), number * Page.BYTES);
            unforcedPages.incrementAndGet();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** False if the page is missing or damaged. Any thread may read. */
    @SuppressWarnings("ByteBufferBackingArray")
    boolean read(long number, ByteBuffer page, CRC32C crc) {
        try {
            for (page.clear(); page.hasRemaining(); ) {
                if (channel().read(page, number * Page.BYTES + page.position()) < 0) {
                    return false;
                }
            }
            return Page.isSound(page.array(), salt + (int) number, crc);
        } catch (IOException unreadable) {
            return false;
        }
    }

    /** False if it has fewer pages to force. */
    boolean force(int leastPages) throws IOException {
        boolean needed = unforcedPages.getAndUpdate(pages -> pages < leastPages ? pages : 0) >= leastPages;
        if (needed) {
            disk.force(path, channel());
        }
        return needed;
    }

    synchronized void close() throws IOException {
        closed = true;
        if (channel != null) {
            channel.close();
        }
    }

    private synchronized FileChannel channel() throws IOException {
        if (closed) {
            throw new ClosedChannelException();
        }
        if (channel == null) {
            PrivateFiles.createFolders(requireNonNull(path.getParent()));
            channel = PrivateFiles.open(path, StandardOpenOption.READ);
        }
        return channel;
    }
}
