package org.breakwater.ports.fix.session;

import org.breakwater.engine.messages.Times;

/**
 * Works out which reports have reached the other side over one connection. FIX has no receipts, and a dead line takes
 * bytes as a live one does. So a report counts once it has been written and the other side is heard a second later, or
 * has left in good order.
 */
final class Delivery {
    private static final long IN_FLIGHT_NANOS = Times.SECOND;

    /** Reports from the first of these to the second have been written as new. Earlier ones come only by a resend. */
    private final long firstNew;

    private final long deliveredBefore;

    private long endOfNew;
    private long caughtUpTo;
    private long confirmed;

    private long inFlight;
    private long inFlightSince = Times.NONE;
    private boolean hasLanded;

    Delivery(long delivered, long firstNew) {
        this.firstNew = firstNew;
        deliveredBefore = delivered;
        endOfNew = firstNew;
        caughtUpTo = delivered;
        confirmed = delivered;
    }

    /** The other side has every report before this one. */
    long confirmed() {
        return confirmed;
    }

    void onWritten(long report) {
        endOfNew = report + 1;
    }

    /** A resend counts only if it leaves none out. A member that does not ask for a report may still lack it. */
    void onResent(long first, long end) {
        if (first <= caughtUpTo) {
            caughtUpTo = Math.max(caughtUpTo, end);
        }
    }

    /** For now and then, when the socket has taken all that was written. */
    void poll(long nanoTime) {
        if (inFlightSince == Times.NONE) {
            inFlight = written();
            inFlightSince = nanoTime;
        }
        hasLanded = nanoTime - inFlightSince > IN_FLIGHT_NANOS;
    }

    void onHeard() {
        if (hasLanded) {
            confirmed = Math.max(confirmed, inFlight);
            inFlightSince = Times.NONE;
            hasLanded = false;
        }
    }

    /** It has been heard without reading, so nothing that this connection wrote is known to have arrived. */
    void doubtAll() {
        confirmed = deliveredBefore;
    }

    void confirmAllWritten() {
        confirmed = Math.max(confirmed, written());
    }

    private long written() {
        return caughtUpTo < firstNew ? caughtUpTo : endOfNew;
    }
}
