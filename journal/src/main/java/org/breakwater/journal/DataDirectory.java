package org.breakwater.journal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The right to write a data directory, which one process holds at a time. The system releases it if the process dies.
 */
public final class DataDirectory implements AutoCloseable {

    /**
     * An empty file that is named for the latest day, so that the loss of that day's folder is not taken for its never
     * having begun.
     */
    private static final String LATEST = "latest-";

    /** An empty file, which says that the journal it was copied from may have gone further. */
    public static final String IS_BACKUP = "is-backup";

    /** The names of what an exchange keeps in the directory. */
    private static final String OURS =
            "(" + LATEST + ")?\\d{4}-\\d\\d-\\d\\d|partial|streams|cluster|lock|backups|encrypted|" + IS_BACKUP;

    private final Path folder;
    private final Disk disk;
    private final LockFile lockFile;

    private DataDirectory(Path folder, Disk disk, LockFile lockFile) {
        this.disk = disk;
        this.folder = folder;

        this.lockFile = lockFile;
    }

    /** Creates the directory if it is missing, makes it private, and refuses at once if another exchange has it. */
    public static DataDirectory lock(Path folder) {
        return lock(folder, Disk.REAL);
    }

    public static DataDirectory lock(Path folder, Disk disk) {
        if (Day.findIn(folder).contains(new Day(folder))) {
            throw new JournalException(folder + " is one day's folder; give the data directory that holds it");
        }
        try {
            Folders.create(folder, disk);
            LockFile lockFile = LockFile.tryLock(folder.resolve("lock"));
            if (lockFile == null) {
                throw new JournalException(folder + " is in use by another exchange");
            }
            try {
                makePrivate(folder);
            } catch (IOException | RuntimeException e) {
                lockFile.close();
                throw e;
            }
            return new DataDirectory(folder, disk, lockFile);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Fails if the lock file has gone, since another exchange could then take the directory. That one reads the journal
     * only after it has made a new lock file, so it finds whatever was written before this call last returned.
     */
    public void requireLock() {
        lockFile.inode.requireUntouched();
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
        return addDay(date, partial -> {
            SnapshotWriter snapshot = partial.snapshots().create(sequence);
            state.accept(snapshot);
            snapshot.commit();
        });
    }

    /** The folder is filled under another name. */
    public Day addDay(LocalDate date, Consumer<Day> fill) {
        Day partial = new Day(folder.resolve("partial"), disk);
        Day day = new Day(folder.resolve(date.toString()), disk);
        Folders.delete(partial.folder());
        fill.accept(partial);
        try {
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
                PrivateFiles.open(mark).close();
            } else if (!Files.exists(mark)) {
                Files.move(folder.resolve(earlier.get(0)), mark, StandardCopyOption.ATOMIC_MOVE);
            }
            disk.force(folder);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Whether a start here is a restore. */
    public boolean isBackup() {
        return Files.exists(folder.resolve(IS_BACKUP));
    }

    public void markAsBackup() {
        try {
            PrivateFiles.open(folder.resolve(IS_BACKUP)).close();
            disk.force(folder);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** For once the restore has been journaled. That is put on disk first, whatever the durability. */
    public void clearBackupMark() {
        try {
            latestDay().ifPresent(day -> day.inputs().force());
            Files.deleteIfExists(folder.resolve(IS_BACKUP));
            disk.force(folder);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Release 2 left no mark in its backups, but they have no streams, and their segments begin anywhere. An exchange
     * on its own clock begins each with one input alone in a record: a restart, unless it is the day's first segment.
     *
     * @param restart the first byte of that input
     */
    public boolean looksCopied(int restart) {
        if (Files.exists(folder.resolve("streams")) || Files.exists(folder.resolve("cluster"))) {
            return false;
        }
        Log inputs =
                latestDay().filter(DataDirectory::isLatest).map(Day::inputs).orElse(null);
        if (inputs == null || inputs.segments().isEmpty()) {
            return false;
        }
        try (LogReader first = inputs.readFrom(Collections.max(inputs.segments()))) {
            return first.next()
                    && (!first.isLastOfRecord()
                            || (inputs.segments().size() > 1 && first.bytes()[first.offset()] != restart));
        } catch (DamageException forRecoveryToDealWith) {
            return false;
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
        lockFile.close();
    }

    /** Whether an exchange that starts in the folder around this day would carry on from it. */
    public static boolean isLatest(Day day) {
        return Files.exists(day.folder().toAbsolutePath().normalize().resolveSibling(LATEST + day.name()));
    }

    /**
     * Release 2 left its files to the umask. A folder that holds other things too, or is another user's, such as a
     * mount point, keeps its own mode.
     */
    private static void makePrivate(Path folder) throws IOException {
        List<String> ours = Folders.names(folder, OURS);
        for (String name : ours) {
            PrivateFiles.restrictAll(folder.resolve(name));
        }
        if (ours.equals(Folders.names(folder, "(?!lost\\+found).*"))
                && Files.getOwner(folder).equals(Files.getOwner(folder.resolve("lock")))) {
            PrivateFiles.restrict(folder);
        }
    }

    private static List<String> marksIn(Path folder) {
        return Folders.names(folder, LATEST + "\\d{4}-\\d\\d-\\d\\d");
    }
}
