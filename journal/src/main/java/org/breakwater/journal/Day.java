package org.breakwater.journal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * One day's folder, which can be copied and replayed without the others. Entry <i>n</i> of the events holds all that
 * input <i>n</i> caused.
 */
public record Day(Path folder, Disk disk) {
    private static final String SNAPSHOTS = "snapshots";
    private static final String INPUTS = "inputs";

    public Day(Path folder) {
        this(folder, Disk.REAL);
    }

    /** The days in a data directory, oldest first, or the one day whose folder this is. */
    public static List<Day> findIn(Path folder) {
        if (Files.isDirectory(folder.resolve(SNAPSHOTS)) || Files.isDirectory(folder.resolve(INPUTS))) {
            return List.of(new Day(folder));
        }
        return Folders.names(folder, "\\d{4}-\\d\\d-\\d\\d").stream()
                .map(name -> new Day(folder.resolve(name)))
                .toList();
    }

    public String name() {
        return String.valueOf(folder.toAbsolutePath().normalize().getFileName());
    }

    public Log inputs() {
        return new Log(folder.resolve(INPUTS), disk);
    }

    public Log events() {
        return new Log(folder.resolve("events"), disk);
    }

    public Snapshots snapshots() {
        return new Snapshots(folder.resolve(SNAPSHOTS), ".snapshot", disk);
    }

    /** The latest snapshot that includes no input after this one, or else the opening one. */
    public long snapshotBy(long sequence) {
        return snapshots().sequences().stream().filter(each -> each <= sequence).reduce(openingSequence(), Math::max);
    }

    /** The sequence number of the snapshot that the day begins with. */
    public long openingSequence() {
        List<Long> snapshots = snapshots().sequences();
        List<Long> segments = inputs().segments();
        if (snapshots.isEmpty() || (!segments.isEmpty() && segments.get(0) <= snapshots.get(0))) {
            long opening = segments.isEmpty() ? 0 : segments.get(0) - 1;
            throw new DamageException(snapshots().file(opening), opening, "the day's opening snapshot is missing");
        }
        return snapshots.get(0);
    }
}
