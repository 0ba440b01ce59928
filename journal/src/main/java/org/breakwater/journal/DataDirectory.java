package org.breakwater.journal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.LocalDate;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The right to write a data directory, which one process holds at a time. The system releases it if the process dies.
 */
public final class DataDirectory implements AutoCloseable {
    /** Closing any handle on a file drops the process's lock on it, so a second holder here must not even open it. */
    private static final Set<Path> HELD_HERE = ConcurrentHashMap.newKeySet();

    private final Path folder;
    private final Path realPath;
    private final FileChannel lockFile;

    private DataDirectory(Path folder, Path realPath, FileChannel lockFile) {
        this.folder = folder;
        this.realPath = realPath;
        this.lockFile = lockFile;
    }

    /** Creates the directory if it is missing, and refuses at once if another exchange has it. */
    public static DataDirectory lock(Path folder) {
        if (Day.findIn(folder).contains(new Day(folder))) {
            throw new JournalException(folder + " is one day's folder; give the data directory that holds it");
        }
        try {
            Folders.create(folder);
            Path realPath = folder.toRealPath();
            if (HELD_HERE.add(realPath)) {
                FileChannel lockFile = null;
                try {
                    lockFile = tryLock(folder.resolve("lock"));
                } finally {
                    if (lockFile == null) {
                        HELD_HERE.remove(realPath);
                    }
                }
                if (lockFile != null) {
                    return new DataDirectory(folder, realPath, lockFile);
                }
            }
            throw new JournalException(folder + " is in use by another exchange");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Optional<Day> latestDay() {
        return Day.findIn(folder).stream().reduce((earlier, later) -> later);
    }

    /** Makes a day's folder, which appears with its opening snapshot or not at all. */
    public Day beginDay(LocalDate date, long sequence, byte[] state) {
        Day partial = new Day(folder.resolve("partial"));
        Day day = new Day(folder.resolve(date.toString()));
        SnapshotWriter snapshot = partial.snapshots().create(sequence);
        snapshot.write(state, 0, state.length);
        snapshot.commit();
        try {
            Files.move(partial.folder(), day.folder(), StandardCopyOption.ATOMIC_MOVE);
            Folders.force(folder);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return day;
    }

    @Override
    public void close() {
        try {
            lockFile.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            HELD_HERE.remove(realPath);
        }
    }

    private static @Nullable FileChannel tryLock(Path file) throws IOException {
        FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (channel.tryLock() == null) {
            channel.close();
            return null;
        }
        return channel;
    }
}
