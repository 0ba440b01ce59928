package org.breakwater.journal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Small file-system chores. */
final class Folders {
    private Folders() {}

    /** A folder that is already there may be the work of a process that died before forcing it. */
    static void secure(Path folder, Disk disk) throws IOException {
        PrivateFiles.createFolders(folder);
        disk.force(requireNonNull(folder.toAbsolutePath().getParent()));
    }

    static void create(Path folder, Disk disk) throws IOException {
        if (!Files.isDirectory(folder)) {
            Path parent = requireNonNull(folder.toAbsolutePath().getParent());
            create(parent, disk);
            PrivateFiles.createFolders(folder);
            disk.force(parent);
        }
    }

    /** The names in a folder that match a pattern, sorted; none if the folder is missing. */
    static List<String> names(Path folder, String pattern) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.map(entry -> entry.getFileName().toString())
                    .filter(name -> name.matches(pattern))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A file, or a folder with all that is in it. One that is missing is no fault. */
    static void delete(Path path) {
        names(path, ".*").forEach(name -> delete(path.resolve(name)));
        try {
            Files.deleteIfExists(path);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Padded, so that names sort as their numbers do. */
    static String nameOf(long sequence) {
        return String.format(Locale.ROOT, "%019d", sequence);
    }
}
