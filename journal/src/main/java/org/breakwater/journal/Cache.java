package org.breakwater.journal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;

/**
 * One day's stream files and checkpoints. All of them follow from the journal, and a replay of the day makes them
 * again, so they are kept apart from the day's own folder.
 */
public record Cache(Path folder, Disk disk) {
    public Snapshots checkpoints() {
        return new Snapshots(folder, ".checkpoint", disk, 0);
    }

    /** The name keeps it apart from any that is still being copied out. */
    public SnapshotParts newParts(long sequence) {
        try {
            PrivateFiles.createFolders(folder);
            return new SnapshotParts(folder.resolve(sequence + ".parts"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public void delete() {
        Folders.delete(folder);
    }

    /** Those of other days are of no more use, since a stream ends with its day. */
    public void deleteEarlierDays() {
        Path all = requireNonNull(folder.getParent());
        Folders.names(all, "\\d{4}-\\d\\d-\\d\\d").stream()
                .map(all::resolve)
                .filter(other -> other.compareTo(folder) < 0)
                .forEach(Folders::delete);
    }
}
