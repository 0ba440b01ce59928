package org.breakwater.journal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Every call on which durability rests. A test puts a disk that fills, fails or loses power in its place. */
public interface Disk {
    Disk REAL = new Disk() {};

    default void write(Path file, FileChannel open, ByteBuffer bytes, long position) throws IOException {
        while (bytes.hasRemaining()) {
            open.write(bytes, position + bytes.position());
        }
    }

    /** Returns once a file's bytes, and its length, are safe. */
    default void force(Path file, FileChannel open) throws IOException {
        open.force(false);
    }

    /** Flushes a file that is not open, or a folder. A new file is safe only once the folder that names it is. */
    default void force(Path path) throws IOException {
        try (FileChannel channel = FileChannel.open(path, StandardOpenOption.READ)) {
            channel.force(true);
        }
    }

    /**
     * Writes a part of a file over itself, so that the next force sends it to the disk whatever the system believes.
     */
    default void rewrite(Path file, long from, long to) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocateDirect(1 << 20);
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
            for (long at = from;
                    at < to && channel.read(bytes.clear().limit((int) Math.min(bytes.capacity(), to - at)), at) > 0;
                    at += bytes.limit()) {
                for (bytes.flip(); bytes.hasRemaining(); ) {
                    channel.write(bytes, at + bytes.position());
                }
            }
        }
    }

    /** Begins work that nothing waits for. */
    default void inBackground(Runnable work) {
        Thread thread = new Thread(work, "breakwater-blocks");
        thread.setDaemon(true);
        thread.start();
    }

    default long freeBytes(Path folder) {
        return folder.toFile().getUsableSpace();
    }
}
