package org.breakwater.journal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A right that one process holds at a time. The system releases it if the process dies. */
final class LockFile implements AutoCloseable {
    /** Closing any handle on a file drops the process's lock on it, so a second holder here must not even open it. */
    private static final Set<Path> HELD_HERE = ConcurrentHashMap.newKeySet();

    final Inode inode;

    private final Path realPath;
    private final FileChannel channel;

    private LockFile(Path file, Path realPath, FileChannel channel) throws IOException {
        this.realPath = realPath;
        this.channel = channel;
        inode = new Inode(file);
    }

    /** Null if another holds it. */
    static @Nullable LockFile tryLock(Path file) throws IOException {
        Path realPath =
                requireNonNull(file.toAbsolutePath().getParent()).toRealPath().resolve(file.getFileName());
        if (!HELD_HERE.add(realPath)) {
            return null;
        }
        LockFile held = null;
        try {
            FileChannel channel = PrivateFiles.open(file);
            if (channel.tryLock() == null) {
                channel.close();
            } else {
                held = new LockFile(file, realPath, channel);
            }
            return held;
        } finally {
            if (held == null) {
                HELD_HERE.remove(realPath);
            }
        }
    }

    @Override
    public void close() {
        if (!channel.isOpen()) {
            return;
        }
        try {
            channel.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            HELD_HERE.remove(realPath);
        }
    }
}
