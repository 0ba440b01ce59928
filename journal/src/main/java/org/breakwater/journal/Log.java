package org.breakwater.journal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A gapless run of numbered, timed entries.
 *
 * <p>Each writer begins a segment of its own: one Chronicle queue, in a folder named for its first sequence number. A
 * segment ends where the next begins. No queue is ever reopened for writing, so what a crash left behind (half a
 * record, a stale lock) stays where it is and is never built upon.
 */
public final class Log {
    private final Path folder;

    private final Disk disk;

    Log(Path folder, Disk disk) {
        this.disk = disk;
        this.folder = folder;
    }

    public Path folder() {
        return folder;
    }

    /** Reads from the given entry on. Changes no file, and works while another process writes. */
    public LogReader readFrom(long sequence) {
        return readFrom(sequence, Mark.NONE);
    }

    /** The same, without passing over what lies before a mark. One that does not fit the log is ignored. */
    public LogReader readFrom(long sequence, Mark mark) {
        return new LogReader(this, sequence, mark);
    }

    /** Begins a segment whose first entry will have the given number. It supersedes any entries from there on. */
    public LogWriter writeFrom(long sequence) {
        try {
            for (long first : segments()) {
                if (first >= sequence) {
                    setAside(segment(first));
                }
            }
            Folders.secure(folder, disk);
            Folders.secure(segment(sequence), disk);
            return new LogWriter(segment(sequence), sequence, disk);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * How far a log can be read.
     *
     * @param last the last entry that reads as it was written
     * @param begun the last entry that a later segment shows to have been written
     * @param damage what stopped the reading, unless it was the end
     */
    public record Extent(long last, long begun, @Nullable DamageException damage) {}

    /** Checks every record from the given entry on. */
    public Extent scanFrom(long sequence) {
        return scanFrom(sequence, Mark.NONE);
    }

    public Extent scanFrom(long sequence, Mark mark) {
        long begun = segments().stream().mapToLong(first -> first - 1).max().orElse(0);
        try (LogReader reader = readFrom(sequence, mark)) {
            try {
                while (reader.next()) {}
                return new Extent(reader.sequence(), begun, null);
            } catch (DamageException e) {
                return new Extent(reader.sequence(), begun, e);
            }
        }
    }

    /** Forces what earlier writers left in the page cache. */
    public void force() {
        try {
            for (long first : segments()) {
                Path file = segment(first).resolve(Queues.FILE);
                if (Files.exists(file)) {
                    disk.force(file);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The first sequence number of each segment, in order. */
    List<Long> segments() {
        return Folders.names(folder, "0\\d{18}").stream().map(Long::valueOf).toList();
    }

    Path segment(long first) {
        return folder.resolve(Folders.nameOf(first));
    }

    private static void setAside(Path segment) throws IOException {
        Path aside;
        int attempt = 0;
        do {
            aside = segment.resolveSibling(segment.getFileName() + ".torn-" + ++attempt);
        } while (Files.exists(aside));
        Files.move(segment, aside);
    }
}
