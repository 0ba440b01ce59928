package org.breakwater.journal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Small file-system chores. */
final class Folders {
    private Folders() {}

    /** A new file survives a loss of power only once the folder that names it has been forced too. */
    static void force(Path path) throws IOException {
        try (FileChannel channel = FileChannel.open(path, StandardOpenOption.READ)) {
            channel.force(true);
        }
    }

    static void create(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            Path parent = requireNonNull(folder.toAbsolutePath().getParent());
            create(parent);
            Files.createDirectory(folder);
            force(parent);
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

    /** Padded, so that names sort as their numbers do. */
    static String nameOf(long sequence) {
        return String.format(Locale.ROOT, "%019d", sequence);
    }
}
