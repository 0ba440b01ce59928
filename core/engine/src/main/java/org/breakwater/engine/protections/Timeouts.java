package org.breakwater.engine.protections;

import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.Times;

/** How long a port may be silent: the default, and the range that a member or operations may choose from. */
public record Timeouts(long usual, long least, long most) {
    private static final Timeouts FIX = new Timeouts(30 * Times.SECOND, Times.SECOND, 30 * Times.SECOND);
    private static final Timeouts BINARY =
            new Timeouts(15 * Times.SECOND, 100 * Times.MILLISECOND, 99_999 * Times.MILLISECOND);

    public static Timeouts of(Protocol protocol) {
        return protocol.isFix() ? FIX : BINARY;
    }

    public boolean allows(long nanos) {
        return nanos >= least && nanos <= most;
    }

    /** L14: a refusal names the range. */
    public String range() {
        return "the timeout must be from " + Times.formatDuration(least) + " to " + Times.formatDuration(most);
    }
}
