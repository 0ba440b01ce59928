package org.breakwater.console.api;

import java.util.List;

/** Reads the exchange file again. */
@FunctionalInterface
public interface Reloading {
    Reloading NO_FILE = (operator, dryRun, confirmed) -> {
        throw new IllegalArgumentException("this exchange was not started from a file");
    };

    /**
     * What differs.
     *
     * @param summary how many of each kind, such as "add 1,200 series"
     * @param changes a line for each, up to a limit
     * @param needRestart the file's sections that differ too, and stay as they were
     * @param needConfirmation the resting interest that it cancels, and the members, ports and users that it withdraws
     */
    record Differences(
            List<String> summary,
            List<String> changes,
            int omitted,
            List<String> needRestart,
            List<String> needConfirmation,
            List<String> warnings) {}

    /**
     * Throws {@link IllegalArgumentException}, having changed nothing, if the file is wrong or needs a confirmation
     * that it lacks.
     */
    Differences reload(String operator, boolean dryRun, boolean confirmed);
}
