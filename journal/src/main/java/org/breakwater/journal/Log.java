package org.breakwater.journal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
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
    private final boolean compressed;
    private final Consumer<DamageException> onDamage;

    Log(Path folder, Disk disk, boolean compressed, Consumer<DamageException> onDamage) {
        this.compressed = compressed;
        this.onDamage = onDamage;
        this.disk = disk;
        this.folder = folder;
    }

    public Path folder() {
        return folder;
    }

    /** Reads from the given entry on. Changes no file, and works while another process writes. */
    public LogReader readFrom(long sequence) {
        return readFrom(sequence, usualMark());
    }

    /** Reads from a sequence number, and begins the search at a mark. A mark that does not fit the log is ignored. */
    public LogReader readFrom(long sequence, Mark mark) {
        return new LogReader(this, sequence, mark);
    }

    /** Begins a segment whose first entry will have the given number. It supersedes any entries from there on. */
    public LogWriter writeFrom(long sequence) {
        if (compressed) {
            throw new JournalException(folder + " is archived, and nothing can be added to it");
        }
        try {
            for (long first : segments()) {
                if (first >= sequence) {
                    setAside(segment(first));
                }
            }
            Folders.secure(folder, disk);
            Folders.secure(segment(sequence), disk);
            return new LogWriter(new QueueFile(segment(sequence), disk), sequence);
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
        try (LogReader reader = new Log(folder, disk, compressed, Day.STRICT).readFrom(sequence, mark)) {
            try {
                while (reader.next()) {}
                return new Extent(reader.sequence(), begun, null);
            } catch (DamageException e) {
                return new Extent(reader.sequence(), begun, e);
            }
        }
    }

    /** The number that the first segment begins with, or 1. */
    public long start() {
        return segments().stream().findFirst().orElse(1L);
    }

    /** The last entry of the last segment, or 0. It is quicker than a scan, since it checks no record's contents. */
    public long end() {
        return segments().stream()
                .reduce((earlier, later) -> later)
                .map(this::endOf)
                .orElse(0L);
    }

    /** The last sequence number in one segment, whose entries a later one may have superseded. */
    long endOf(long segment) {
        try (SegmentReader reader = new SegmentReader(fileOf(segment), segment, usualMark())) {
            try {
                while (reader.nextBatch(Long.MAX_VALUE)) {}
            } catch (DamageException tornTail) {
                // What came before it is the segment's.
            }
            return reader.nextSequence() - 1;
        }
    }

    /**
     * Writes the entries from one to another again, where they lie, and forces the log. After a failed flush Linux
     * calls the pages clean, so they read well from its cache, and no force would put them on disk.
     */
    public void secure(long first, long last, Mark mark) {
        List<Long> segments = compressed ? List.of() : segments();
        for (int i = 0; i < segments.size(); i++) {
            long from = Math.max(first, segments.get(i));
            long to = i + 1 < segments.size() ? Math.min(last, segments.get(i + 1) - 1) : last;
            if (from <= to) {
                rewrite(segments.get(i), from, to, mark.within(segments.get(i), from));
            }
        }
        force();
    }

    /** Forces what its writers have left in the page cache. */
    public void force() {
        try {
            for (long first : segments()) {
                Path file = fileOf(first);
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
        return Folders.names(folder, "0\\d{18}" + (compressed ? "\\.gz" : "")).stream()
                .map(name -> Long.valueOf(name.replace(CompressedFile.SUFFIX, "")))
                .toList();
    }

    Path segment(long first) {
        return folder.resolve(Folders.nameOf(first));
    }

    Path fileOf(long segment) {
        return compressed
                ? folder.resolve(Folders.nameOf(segment) + CompressedFile.SUFFIX)
                : segment(segment).resolve(Queues.FILE);
    }

    void report(DamageException damage) {
        onDamage.accept(damage);
    }

    /** A review wants to get there quickly. A start or a verification wants to meet any damage on the way. */
    private Mark usualMark() {
        return onDamage.equals(Day.STRICT) ? Mark.NONE : Mark.SEARCH;
    }

    private void rewrite(long segment, long from, long to, Mark mark) {
        long start = Long.MAX_VALUE;
        try (SegmentReader reader = new SegmentReader(fileOf(segment), segment, mark)) {
            while (reader.nextSequence() <= to && reader.nextBatch(Long.MAX_VALUE)) {
                start = reader.nextSequence() > from ? Math.min(start, reader.batchStart()) : start;
            }
            disk.rewrite(reader.file(), start, reader.batchEnd());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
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
