package org.breakwater.console.api;

import java.util.List;

/** Reads the exchange file again. */
@FunctionalInterface
public interface Reloading {
    Reloading NO_FILE = (operator, dryRun) -> {
        throw new IllegalArgumentException("this exchange was not started from a file");
    };

    /**
     * What differs.
     *
     * @param summary how many of each kind, such as "add 1,200 series"
     * @param changes a line for each, up to a limit
     * @param needRestart the file's sections that differ too, and stay as they were
     */
    record Differences(
            List<String> summary, List<String> changes, int omitted, List<String> needRestart, List<String> warnings) {}

    /** Throws {@link IllegalArgumentException}, having changed nothing, if the file is wrong. */
    Differences reload(String operator, boolean dryRun);
}
