package org.breakwater.journal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * One day's folder, which can be copied and replayed without the others. Entry <i>n</i> of the events holds all that
 * input <i>n</i> caused.
 *
 * @param since a later snapshot that stands for the day's opening, or 0
 * @param onDamage is told of damage to a log, whose reader then ends there
 */
public record Day(Path folder, Disk disk, long since, Consumer<DamageException> onDamage) {
    static final String SNAPSHOTS = "snapshots";
    static final String INPUTS = "inputs";
    static final String EVENTS = "events";

    /** Holds those three, compressed. Once it is there, it is the day. */
    static final String ARCHIVE = "archive";

    static final Consumer<DamageException> STRICT = damage -> {
        throw damage;
    };

    public Day(Path folder) {
        this(folder, Disk.REAL);
    }

    public Day(Path folder, Disk disk) {
        this(folder, disk, 0, STRICT);
    }

    /** The days in a data directory, oldest first, or the one day whose folder this is. */
    public static List<Day> findIn(Path folder) {

        boolean isOneDay = Stream.of(SNAPSHOTS, INPUTS, ARCHIVE + "/" + INPUTS)
                .anyMatch(part -> Files.isDirectory(folder.resolve(part)));
        return isOneDay
                ? List.of(new Day(folder))
                : Folders.names(folder, "\\d{4}-\\d\\d-\\d\\d").stream()
                        .map(name -> new Day(folder.resolve(name)))
                        .toList();
    }

    /** For a review, which wants what is whole: the day from one of its snapshots, as far as its logs can be read. */
    public Day lenient(long snapshot, Consumer<DamageException> listener) {
        return new Day(folder, disk, snapshot, listener);
    }

    public boolean isLenient() {
        return !onDamage.equals(STRICT);
    }

    public String name() {
        return String.valueOf(folder.toAbsolutePath().normalize().getFileName());
    }

    public boolean isArchived() {
        return Files.isDirectory(folder.resolve(ARCHIVE));
    }

    public Log inputs() {
        return log(INPUTS);
    }

    public Log events() {
        return log(EVENTS);
    }

    public Snapshots snapshots() {
        return isArchived()
                ? new Snapshots(
                        folder.resolve(ARCHIVE).resolve(SNAPSHOTS), ".snapshot" + CompressedFile.SUFFIX, disk, since)
                : new Snapshots(folder.resolve(SNAPSHOTS), ".snapshot", disk, since);
    }

    /** The latest sound snapshot that includes no input after this one, or else the opening one. */
    public long snapshotBy(long sequence) {
        Snapshots snapshots = snapshots();
        long opening = openingSequence();
        return snapshots.sequences().stream()
                .filter(each -> each > opening && each <= sequence)
                .sorted(Comparator.reverseOrder())
                .filter(snapshots::isSound)
                .findFirst()
                .orElse(opening);
    }

    /** The sequence number of the snapshot that the day begins with. */
    public long openingSequence() {
        List<Long> snapshots = snapshots().sequences();
        List<Long> segments = inputs().segments();
        if (snapshots.isEmpty() || (since == 0 && !segments.isEmpty() && segments.get(0) <= snapshots.get(0))) {
            long opening = segments.isEmpty() ? 0 : segments.get(0) - 1;
            throw new DamageException(snapshots().file(opening), opening, "the day's opening snapshot is missing");
        }
        return snapshots.get(0);
    }

    /**
     * Fails if one run's inputs and events go on past the start of the next run. Events are recorded only for an input
     * that is safe, so members may have been told of inputs that the journal has passed over.
     */
    public void requireOneWriter() {
        List<Long> runs = inputs().segments();
        for (int i = 1; i < runs.size() && !isArchived(); i++) {
            long told = Math.min(inputs().endOf(runs.get(i - 1)), events().endOf(runs.get(i - 1)));
            if (told >= runs.get(i)) {
                throw new DamageException(
                        inputs().fileOf(runs.get(i - 1)),
                        runs.get(i),
                        "its acknowledged inputs " + runs.get(i) + " to " + told
                                + " overlap the next segment, and are not in the day; two exchanges wrote here at once");
            }
        }
    }

    private Log log(String name) {
        boolean archived = isArchived();
        return new Log((archived ? folder.resolve(ARCHIVE) : folder).resolve(name), disk, archived, onDamage);
    }
}
