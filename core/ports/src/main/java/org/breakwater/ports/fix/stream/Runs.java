package org.breakwater.ports.fix.stream;

import org.breakwater.journal.streams.Cursor;
import org.jspecify.annotations.Nullable;

/**
 * A session's runs as they were at one moment, for a resend to go through in order. Those that have ended are on disk.
 */
public final class Runs {
    private final Cursor ended;
    private final long end;
    private final Run latest;
    private long next;
    private boolean begun;

    public Runs(SequenceNumbers numbers, long reports, Cursor ended) {
        this.ended = ended;
        next = numbers.runsBeforeReset;
        end = numbers.endedRuns;
        latest = numbers.latestRun(reports);
    }

    /**
     * The first run that ends after this MsgSeqNum, or else the latest. The number may not be lower than at the last
     * call. Null while a page is being mended.
     */
    public @Nullable Run from(int number) {
        // The first is searched for, and each later one is near it.
        for (long high = end; next < high; ) {
            long tried = begun ? next : (next + high) / 2;
            if (!ended.moveTo(tried)) {
                return null;
            }
            if (Run.read(ended).end() > number) {
                high = tried;
            } else {
                next = tried + 1;
            }
        }
        begun = true;
        return next == end ? latest : ended.moveTo(next) ? Run.read(ended) : null;
    }
}
