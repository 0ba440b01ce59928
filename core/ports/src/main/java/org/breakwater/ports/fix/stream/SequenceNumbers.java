package org.breakwater.ports.fix.stream;

import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.messages.input.FixSent;
import org.jspecify.annotations.Nullable;

/**
 * A session's sequence numbers, all of which follow from the journal.
 *
 * <p>Reports come from events, so they need no record of their own. What the events cannot tell is where session
 * messages fell between them, so each of those is journaled as a {@link FixSent}. Only the latest {@link Run} is kept
 * here, since a member can make any number of them.
 */
public final class SequenceNumbers {
    public int nextIncoming = 1;
    /** The member has been sent every report before this one. */
    public long delivered;
    /** The reports before this one had other numbers once, and so carry PossResend. */
    public long repeatedBefore;
    /** How many of the day's runs have ended, and how many of those before the last reset. */
    long endedRuns;

    long runsBeforeReset;
    /** A restore has lost numbers that the other side has seen, so the session can only begin again from 1. */
    public boolean needsReset;

    private int runNumber = 1;
    private long runReport;

    SequenceNumbers copy() {
        Encoder saved = new Encoder();
        save(saved);
        SequenceNumbers copy = new SequenceNumbers();
        copy.restore(new Decoder().wrap(saved.array(), 0, saved.length()));
        return copy;
    }

    /** When there have been this many reports. */
    public int nextOutgoing(long reports) {
        return Math.toIntExact(runNumber + reports - runReport);
    }

    /** When there have been this many reports. It is empty if the last thing numbered was a session message. */
    public Run latestRun(long reports) {
        return new Run(runNumber, runReport, Math.toIntExact(reports - runReport));
    }

    /**
     * Returns the run that this has ended, if any. The Logon that answers a reset is number 1, and journaling that is
     * what makes the reset last.
     */
    public @Nullable Run onSent(FixSent sent) {
        delivered = sent.reports - sent.owed;
        if (sent.msgSeqNum == 0) {
            return null;
        }
        if (sent.msgSeqNum == 1) {
            reset(sent.reports, sent.repeated);
        }
        Run ended = sent.reports > runReport ? latestRun(sent.reports) : null;
        endedRuns += ended == null ? 0 : 1;
        runNumber = sent.msgSeqNum + 1;
        runReport = sent.reports;
        onReceived(sent.received);
        return ended;
    }

    public void onReceived(int msgSeqNum) {
        nextIncoming = Math.max(nextIncoming, msgSeqNum + 1);
        needsReset &= msgSeqNum == 0;
    }

    /** Numbers begin again at this report, and so many from there on have had one already. */
    public void reset(long report, long repeated) {
        runsBeforeReset = endedRuns;
        runNumber = 1;
        runReport = report;
        repeatedBefore = report + repeated;
        nextIncoming = 1;
    }

    void save(Encoder out) {
        out.begin(0);
        out.put(nextIncoming).put(delivered).put(repeatedBefore).put(endedRuns).put(runsBeforeReset);
        out.put(needsReset).put(runNumber).put(runReport).end();
    }

    void restore(Decoder saved) {
        saved.begin();
        nextIncoming = saved.takeInt();
        delivered = saved.take();
        repeatedBefore = saved.take();
        endedRuns = saved.take();
        runsBeforeReset = saved.take();
        needsReset = saved.takeBoolean();
        runNumber = saved.takeInt();
        runReport = saved.take();
    }
}
