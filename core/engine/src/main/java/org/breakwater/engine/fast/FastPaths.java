package org.breakwater.engine.fast;

/**
 * A fast path reaches the result of a general rule with less work, for inputs that it can tell are simple. Each asks
 * here first, so that a test can turn them all off and compare the events and the snapshots.
 */
public final class FastPaths {
    private static boolean on = true;

    private FastPaths() {}

    public static boolean areOn() {
        return on;
    }

    /** For tests. It reaches every engine in the process. */
    public static void without(Runnable work) {
        on = false;
        try {
            work.run();
        } finally {
            on = true;
        }
    }
}
