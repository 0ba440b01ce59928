package org.breakwater.server;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.breakwater.journal.Disk;
import org.breakwater.journal.PrivateFiles;
import org.breakwater.replay.text.InputException;

/**
 * The services that were encrypted at the last start, in a file of the data directory. An exchange file that was cut
 * short before its {@code tls} would otherwise take passwords in the clear.
 */
final class Encrypted {
    private Encrypted() {}

    static void requireKept(Invocation invocation, RunSettings settings) throws IOException {
        List<String> bare = read(invocation).stream()
                .filter(service -> settings.listen().containsKey(service)
                        && !settings.tls().containsKey(service))
                .toList();
        if (!bare.isEmpty() && !invocation.confirmed()) {
            throw new InputException(invocation.config() + ": "
                    + Revision.refusal(List.of("turn TLS off for " + String.join(", ", bare)))
                    + ", start with --confirm");
        }
    }

    /** For a process that holds the data directory. */
    static void remember(Invocation invocation, RunSettings settings) throws IOException {
        List<String> services = settings.tls().keySet().stream().sorted().toList();
        if (!services.equals(read(invocation))) {
            Disk.REAL.force(PrivateFiles.write(fileOf(invocation), String.join("\n", services)));
        }
    }

    private static List<String> read(Invocation invocation) throws IOException {
        return Files.isRegularFile(fileOf(invocation)) ? Files.readAllLines(fileOf(invocation)) : List.of();
    }

    private static Path fileOf(Invocation invocation) {
        return invocation.data().resolve("encrypted");
    }
}
