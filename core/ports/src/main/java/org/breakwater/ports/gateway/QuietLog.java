package org.breakwater.ports.gateway;

import org.breakwater.engine.messages.Times;
import org.slf4j.Logger;

/** Warnings that a stranger can cause at will, and so must not be able to fill the log with. For one thread. */
public final class QuietLog {
    private static final int BURST = 20;

    private final Logger log;
    /** When it will have earned its whole burst again, at a line a second. */
    private long restedAt = System.nanoTime();

    private long leftOut;

    public QuietLog(Logger log) {
        this.log = log;
    }

    public void warn(String line) {
        long now = System.nanoTime();
        if (restedAt - now > BURST * Times.SECOND) {
            leftOut++;
            return;
        }
        restedAt = now + Math.max(0, restedAt - now) + Times.SECOND;
        log.warn(
                "{}{}",
                line.replaceAll("\\p{Cntrl}", "?"),
                leftOut == 0 ? "" : " (and " + leftOut + " more warnings were left out)");
        leftOut = 0;
    }
}
