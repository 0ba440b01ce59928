package org.breakwater.ports.fix;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.messages.input.FixSent;

/**
 * A session's sequence numbers, all of which follow from the journal.
 *
 * <p>Reports come from events, so they need no record of their own. What the events cannot tell is where session
 * messages fell between them, so each of those is journaled as a {@link FixSent}.
 */
final class SequenceNumbers {
    /** For each run of consecutive reports, its first MsgSeqNum and the index of its first report. */
    private final NavigableMap<Integer, Long> runs = new TreeMap<>(Map.of(1, 0L));

    int nextIncoming = 1;

    SequenceNumbers copy() {
        SequenceNumbers copy = new SequenceNumbers();
        copy.runs.clear();
        copy.runs.putAll(runs);
        copy.nextIncoming = nextIncoming;
        return copy;
    }

    /** When there have been this many reports. */
    int nextOutgoing(long reports) {
        return Math.toIntExact(runs.lastKey() + reports - runs.lastEntry().getValue());
    }

    /** Whether the last thing numbered was a report. */
    boolean endsWithReport(long reports) {
        return reports > runs.lastEntry().getValue();
    }

    /** The index of the report with this number; negative for a session message. */
    long reportAt(int number, long reports) {
        Map.Entry<Integer, Long> run = runs.floorEntry(number);
        Map.Entry<Integer, Long> following = runs.higherEntry(number);
        long index = run == null ? -1 : run.getValue() + number - run.getKey();
        return index < (following == null ? reports : following.getValue()) ? index : -1;
    }

    /** The first number after a session message's that may be a report's. */
    int nextRunAfter(int number) {
        return Objects.requireNonNullElse(runs.higherKey(number), Integer.MAX_VALUE);
    }

    /** The Logon that answers a reset is number 1, and journaling that is what makes the reset last. */
    void onSent(FixSent sent) {
        if (sent.msgSeqNum == 1) {
            reset(sent.reports);
        }
        beginRun(sent);
        onReceived(sent.received);
    }

    void beginRun(FixSent sent) {
        if (runs.lastEntry().getValue() == sent.reports) {
            runs.pollLastEntry();
        }
        runs.put(sent.msgSeqNum + 1, sent.reports);
    }

    void onReceived(int msgSeqNum) {
        nextIncoming = Math.max(nextIncoming, msgSeqNum + 1);
    }

    void reset(long reports) {
        runs.clear();
        runs.put(1, reports);
        nextIncoming = 1;
    }

    void save(Encoder out) {
        out.begin(0);
        out.expect(2 * runs.size()).put(nextIncoming).put(runs.size());
        runs.forEach((number, index) -> out.put(number).put(index));
        out.end();
    }

    void restore(Decoder saved) {
        saved.begin();
        nextIncoming = saved.takeInt();
        runs.clear();
        for (int left = saved.takeInt(); left > 0; left--) {
            runs.put(saved.takeInt(), saved.take());
        }
    }
}
