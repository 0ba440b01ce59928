package org.breakwater.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.stream.Stream;

/** The time of day as libfaketime shows it to some processes. Their steady clocks are left alone. */
final class FakeClock {
    private final Path file;
    private final Path library = Jar.need(
            "libfaketime",
            Stream.of(new File("/usr/lib").listFiles())
                    .map(folder -> folder.toPath().resolve("faketime/libfaketimeMT.so.1")));

    FakeClock(Path folder, long secondsAhead) throws IOException {
        file = folder.resolve("clock");
        set(secondsAhead);
    }

    void set(long secondsAhead) throws IOException {
        Files.move(
                Files.writeString(file.resolveSibling("clock.next"), "%+d%n".formatted(secondsAhead)),
                file,
                StandardCopyOption.ATOMIC_MOVE);
    }

    ProcessBuilder on(ProcessBuilder run) {
        run.environment()
                .putAll(Map.of(
                        "LD_PRELOAD",
                        library.toString(),
                        "FAKETIME_TIMESTAMP_FILE",
                        file.toString(),
                        "FAKETIME_CACHE_DURATION",
                        "1",
                        "FAKETIME_DONT_FAKE_MONOTONIC",
                        "1",
                        "FAKETIME_FORCE_MONOTONIC_FIX",
                        "0"));
        return run;
    }
}
