package org.breakwater.cluster;

import java.time.Duration;

/** How long something has been so without a break. For one thread. */
final class Spell {
    private boolean wasSo;
    private long since;

    /** Notes whether it is so now, and says whether it has been for longer than this. */
    boolean outlasts(Duration time, boolean isSo) {
        since = wasSo ? since : System.nanoTime();
        wasSo = isSo;
        return isSo && System.nanoTime() - since > time.toNanos();
    }
}
