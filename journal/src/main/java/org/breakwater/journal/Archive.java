package org.breakwater.journal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Compresses a finished day, in its own folder. At every moment the folder holds the whole day, in one form or the
 * other.
 */
public final class Archive {
    /** A reader inflates a segment from its start, so this bounds the cost of going to an entry. */
    private static final long SEGMENT_BYTES = 32 << 20;

    private Archive() {}

    /**
     * The files that it replaces are deleted only after the check has passed. Given a day that is archived already, it
     * only finishes that.
     *
     * @param check is given the compressed copy, and throws if that is not to be kept
     */
    public static void compress(Day day, Consumer<Day> check) {
        Path lockPath = day.folder().resolve("archiving.lock");
        Path work = day.folder().resolve("archiving");
        try (LockFile lock = LockFile.tryLock(lockPath)) {
            if (lock == null) {
                throw new JournalException(day.folder() + " is being archived by another process");
            }
            try {
                Folders.delete(work);
                if (!day.isArchived()) {
                    day.requireOneWriter();
                    check.accept(copy(day, work));
                    Files.move(
                            work.resolve(Day.ARCHIVE),
                            day.folder().resolve(Day.ARCHIVE),
                            StandardCopyOption.ATOMIC_MOVE);
                }
                Disk.REAL.force(day.folder());
                Stream.of(Day.SNAPSHOTS, Day.INPUTS, Day.EVENTS)
                        .map(day.folder()::resolve)
                        .forEach(Folders::delete);
            } finally {
                Folders.delete(work);
                Folders.delete(lockPath);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** False for a day that has been archived, and has none of its old files left. */
    public static boolean hasWorkIn(Day day) {
        return !day.isArchived()
                || !Folders.names(day.folder(), "snapshots|inputs|events|archiving.*")
                        .isEmpty();
    }

    /** Those of a day that is archived. */
    public static List<Path> filesOf(Day day) throws IOException {
        try (Stream<Path> all = Files.walk(day.folder().resolve(Day.ARCHIVE))) {
            return all.filter(file -> isFileName(day.folder().relativize(file).toString()))
                    .toList();
        }
    }

    /** Whether an archived day may have a file of this name, from its folder. */
    public static boolean isFileName(String name) {
        return name.matches("archive/(inputs|events|snapshots)/\\d{19}(\\.snapshot)?\\.gz");
    }

    private static Day copy(Day day, Path work) throws IOException {
        Path root = work.resolve(Day.ARCHIVE);
        Path snapshots = PrivateFiles.createFolders(root.resolve(Day.SNAPSHOTS));
        Day copy = new Day(work);
        copy(day.inputs(), day.openingSequence() + 1, copy.inputs());
        copy(day.events(), day.openingSequence() + 1, copy.events());
        for (long sequence : day.snapshots().sequences()) {
            day.snapshots().check(sequence);
            try (CompressedFile file = new CompressedFile(copy.snapshots().file(sequence))) {
                Files.copy(day.snapshots().file(sequence), file.out);
                file.force();
            }
        }
        Disk.REAL.force(snapshots);
        Disk.REAL.force(root);
        return copy;
    }

    private static void copy(Log from, long first, Log to) throws IOException {
        PrivateFiles.createFolders(to.folder());
        try (LogReader entry = from.readFrom(first)) {
            for (boolean more = entry.next(); more; ) {
                try (LogWriter segment =
                        new LogWriter(new CompressedFile(to.fileOf(entry.sequence())), entry.sequence())) {
                    for (long bytes = 0; more && bytes < SEGMENT_BYTES; more = entry.next()) {
                        segment.append(entry.timeNanos(), entry.bytes(), entry.offset(), entry.length());
                        bytes += entry.length() + 2;
                    }
                    segment.flush();
                    segment.force();
                }
            }
        }
        Disk.REAL.force(to.folder());
    }
}
