package org.breakwater.replay.junit;

import java.nio.file.Files;
import java.nio.file.Path;

/** A scenario file, or one day's folder. */
public record ReplayCase(Path path) {
    boolean isDay() {
        return Files.isDirectory(path);
    }
}
