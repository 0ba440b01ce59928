package org.breakwater.server;

import org.breakwater.engine.messages.Times;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Logs each change in how far the exchange's time is from the system's clock. For one thread. */
final class ClockWatch {
    private static final Logger LOG = LoggerFactory.getLogger(ClockWatch.class);

    private long told;

    void look(long skewNanos) {
        if (Math.abs(skewNanos - told) < Times.SECOND) {
            return;
        }
        told = skewNanos;
        if (Math.abs(skewNanos) < Times.SECOND) {
            LOG.info("The exchange's time agrees with the system's clock again");
        } else {
            LOG.warn(
                    "Clock skew: the exchange's time is {} s {} the system's clock. It opens, closes and stamps by its own; see the runbook",
                    Math.round(Math.abs(skewNanos) / 1e9),
                    skewNanos > 0 ? "ahead of" : "behind");
        }
    }
}
