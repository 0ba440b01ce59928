package org.breakwater.sequencer;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** What the journal's, the engine's and the gateways' threads do when they have no work. */
@API(status = INTERNAL)
public enum WaitStrategy {
    /** They sleep, and an idle exchange uses almost no processor. Each hand-over costs a wake-up. */
    BLOCKING,
    /** They keep looking, and give way to any other thread that wants their core. */
    YIELDING,
    /** They keep looking. Each needs a core of its own. */
    SPINNING;

    /** Passes a moment, unless the caller should sleep, in which case it is false. */
    @SuppressWarnings("ThreadPriorityCheck") // The operator asked for just this.
    public boolean staysAwake() {
        if (this == YIELDING) {
            Thread.yield();
        } else {
            Thread.onSpinWait();
        }
        return this != BLOCKING;
    }
}
