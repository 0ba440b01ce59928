package org.breakwater.journal;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;

/** The very file that a path led to. Writes to one that has been deleted or replaced succeed, and are lost. */
final class Inode {
    private final Path path;
    private final File file;
    private final Object key;
    private volatile long modified;

    Inode(Path path) throws IOException {
        this.path = path;
        file = path.toFile();
        modified = file.lastModified();
        key = Files.readAttributes(path, BasicFileAttributes.class).fileKey();
    }

    /** Fails, as a write would, unless the path still leads to this file and it has at least so many bytes. */
    void require(long bytes) {
        try {
            BasicFileAttributes found = Files.readAttributes(path, BasicFileAttributes.class);
            if (!Objects.equals(found.fileKey(), key) || found.size() < bytes) {
                throw new IOException(path + " has been replaced or cut short under the running exchange");
            }
        } catch (NoSuchFileException e) {
            throw new UncheckedIOException(
                    new IOException(path + " has been deleted or moved under the running exchange", e));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Checks that a file which nobody writes is still in its place, in one system call that allocates nothing. */
    void requireUntouched() {
        requireIfTouched(this);
    }

    /**
     * As quick, for a file that is being written in this folder, which its deletion or replacement would touch. Asking
     * Linux about the file itself makes its next write record a new time, and the flush after that much slower.
     */
    void requireIfTouched(Inode inside) {
        long found = file.lastModified();
        if (found != modified) {
            inside.require(0);
            modified = found;
        }
    }
}
