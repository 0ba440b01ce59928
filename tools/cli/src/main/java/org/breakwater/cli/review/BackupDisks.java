package org.breakwater.cli.review;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.breakwater.journal.Disk;
import org.breakwater.journal.PrivateFiles;
import org.breakwater.replay.text.InputException;

/**
 * Remembers where each backup's disk was mounted. A mount point with nothing mounted is an ordinary empty folder, so
 * only this can tell a first backup from one whose disk has gone.
 */
final class BackupDisks {
    private final Path source;
    private final Path file;
    private final Properties mountPoints = new Properties();

    BackupDisks(Path source) throws IOException {
        this.source = source;
        file = source.resolve("backups");
        if (Files.isRegularFile(file)) {
            try (Reader in = Files.newBufferedReader(file)) {
                mountPoints.load(in);
            }
        }
    }

    /** A new folder on a known disk needs that disk too. */
    void requireMounted(Path destination) throws IOException {
        List<String> missing = missingFor(destination);
        if (!missing.isEmpty()) {
            throw new InputException(destination + " was on the disk at " + mountPoints.getProperty(missing.get(0))
                    + ", which is not mounted; mount it, or give --afresh to begin a new backup without it");
        }
    }

    boolean sharesTheSourcesDisk(Path destination) throws IOException {
        return deviceOf(existing(destination)).equals(deviceOf(source));
    }

    /** A source that is only one day, or cannot be written, remembers nothing. */
    void remember(Path destination) throws IOException {
        Map<Object, Object> before = Map.copyOf(mountPoints);
        missingFor(destination).forEach(mountPoints::remove);
        if (!sharesTheSourcesDisk(destination)) {
            mountPoints.setProperty(
                    nameOf(destination), mountPointOf(destination).toString());
        }
        if (!before.equals(mountPoints) && Files.isWritable(source) && Files.exists(source.resolve("lock"))) {
            StringWriter text = new StringWriter();
            mountPoints.store(text, "Where the disk of each backup is mounted");
            Disk.REAL.force(PrivateFiles.write(file, text.toString()));
            Disk.REAL.force(source);
        }
    }

    private List<String> missingFor(Path destination) throws IOException {
        Path now = mountPointOf(destination);
        Path real = existing(destination);
        return mountPoints.stringPropertyNames().stream()
                .filter(name -> {
                    Path was = Path.of(mountPoints.getProperty(name));
                    return name.equals(nameOf(destination))
                            ? !now.equals(was)
                            : real.startsWith(was) && !now.startsWith(was);
                })
                .toList();
    }

    private static String nameOf(Path destination) {
        return destination.toAbsolutePath().normalize().toString();
    }

    private static Path mountPointOf(Path path) throws IOException {
        Path top = existing(path);
        while (top.getParent() != null && deviceOf(top.getParent()).equals(deviceOf(top))) {
            top = top.getParent();
        }
        return top;
    }

    private static Path existing(Path path) throws IOException {
        return Files.exists(path)
                ? path.toRealPath()
                : existing(requireNonNull(path.toAbsolutePath().getParent()));
    }

    private static Object deviceOf(Path path) throws IOException {
        return Files.getAttribute(path, "unix:dev");
    }
}
