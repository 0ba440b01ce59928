package org.breakwater.journal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The right to write a data directory, which one process holds at a time. The system releases it if the process dies.
 */
public final class DataDirectory implements AutoCloseable {
    /** Closing any handle on a file drops the process's lock on it, so a second holder here must not even open it. */
    private static final Set<Path> HELD_HERE = ConcurrentHashMap.newKeySet();

    /**
     * An empty file that is named for the latest day, so that the loss of that day's folder is not taken for its never
     * having begun.
     */
    private static final String LATEST = "latest-";

    private final Path folder;
    private final Disk disk;
    private final Path realPath;
    private final FileChannel lockFile;

    private DataDirectory(Path folder, Disk disk, Path realPath, FileChannel lockFile) {
        this.disk = disk;
        this.folder = folder;
        this.realPath = realPath;
        this.lockFile = lockFile;
    }

    /** Creates the directory if it is missing, and refuses at once if another exchange has it. */
    public static DataDirectory lock(Path folder) {
        return lock(folder, Disk.REAL);
    }

    public static DataDirectory lock(Path folder, Disk disk) {
        if (Day.findIn(folder).contains(new Day(folder))) {
            throw new JournalException(folder + " is one day's folder; give the data directory that holds it");
        }
        try {
            Folders.create(folder, disk);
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
                    return new DataDirectory(folder, disk, realPath, lockFile);
                }
            }
            throw new JournalException(folder + " is in use by another exchange");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Fails if a later one has gone. */
    public Optional<Day> latestDay() {
        requireLatestDay(folder);
        return Day.findIn(folder).stream().reduce((earlier, later) -> later).map(day -> new Day(day.folder(), disk));
    }

    /** Earlier days may be archived, but not the one that the exchange would carry on from. */
    public static void requireLatestDay(Path folder) {
        Optional<Day> last = Day.findIn(folder).stream().reduce((earlier, later) -> later);
        for (String mark : marksIn(folder)) {
            String name = mark.substring(LATEST.length());
            if (last.isEmpty() || last.get().name().compareTo(name) < 0) {
                long next = last.map(day -> day.inputs()
                                        .scanFrom(day.openingSequence() + 1)
                                        .last())
                                .orElse(0L)
                        + 1;
                throw new DamageException(folder.resolve(name), next, "the latest day is missing");
            }
        }
    }

    public Day beginDay(LocalDate date, long sequence, byte[] state) {
        return beginDay(date, sequence, snapshot -> snapshot.write(state, 0, state.length));
    }

    /** Makes a day's folder, which appears with its opening snapshot or not at all. */
    public Day beginDay(LocalDate date, long sequence, Consumer<SnapshotWriter> state) {
        Day partial = new Day(folder.resolve("partial"), disk);
        Day day = new Day(folder.resolve(date.toString()), disk);
        SnapshotWriter snapshot = partial.snapshots().create(sequence);
        state.accept(snapshot);
        snapshot.commit();
        try {
            // An attempt that a crash cut short may have made these folders, and not forced them.
            disk.force(partial.folder());
            Files.move(partial.folder(), day.folder(), StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return day;
    }

    /**
     * Makes sure that a day's folder is safe, and marks it as the latest. This comes before anything is written in it.
     */
    public void enter(Day day) {
        try {
            disk.force(folder);
            Path mark = folder.resolve(LATEST + day.name());
            List<String> earlier = marksIn(folder);
            if (earlier.isEmpty()) {
                Folders.secure(folder, disk);
                Files.createFile(mark);
            } else if (!Files.exists(mark)) {
                Files.move(folder.resolve(earlier.get(0)), mark, StandardCopyOption.ATOMIC_MOVE);
            }
            disk.force(folder);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Cache cacheOf(Day day) {
        return new Cache(folder.resolve("streams").resolve(day.name()), disk);
    }

    public long freeBytes() {
        return disk.freeBytes(folder);
    }

    public Path folder() {
        return folder;
    }

    @Override
    public void close() {
        if (!lockFile.isOpen()) {
            return;
        }
        try {
            lockFile.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            HELD_HERE.remove(realPath);
        }
    }

    private static List<String> marksIn(Path folder) {
        return Folders.names(folder, LATEST + "\\d{4}-\\d\\d-\\d\\d");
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
