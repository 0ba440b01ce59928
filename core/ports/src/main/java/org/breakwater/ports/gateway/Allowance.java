package org.breakwater.ports.gateway;

import org.breakwater.engine.messages.Times;

/**
 * How many messages a connection may still send. One that has spent it is left unread, and so is slowed by its own
 * socket.
 */
final class Allowance {
    static final int PER_SECOND = 200_000;
    static final int BURST = 5_000;

    /** While the exchange's queue is long, a flood must not lengthen it. Everyone else still has a burst to spend. */
    static final int PER_SECOND_UNDER_LOAD = 1_000;

    /** Under load, a long message such as a block of quotes counts as one for each so many bytes. */
    private static final int BYTES_PER_MESSAGE = 256;

    private double messages = BURST;
    private boolean underLoad;

    boolean isSpent() {
        return messages < 1;
    }

    void spend(int bytes) {
        messages -= underLoad ? 1 + bytes / BYTES_PER_MESSAGE : 1;
    }

    void refill(long nanos, boolean underLoad) {
        this.underLoad = underLoad;
        messages = Math.min(
                BURST, messages + (double) nanos / Times.SECOND * (underLoad ? PER_SECOND_UNDER_LOAD : PER_SECOND));
    }
}
