package org.breakwater.ports.fix;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.time.Instant;
import java.util.Collection;
import java.util.Date;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.breakwater.engine.messages.input.FixSent;
import org.breakwater.ports.gateway.Spool;
import quickfix.InvalidMessage;
import quickfix.Message;
import quickfix.MessageStore;
import quickfix.field.MsgSeqNum;

/**
 * A session's sequence numbers and sent messages, all of which follow from the journal.
 *
 * <p>Reports come from events, so they need no record of their own. What the events cannot tell is where session
 * messages fell between them, so each of those is journaled as a {@link FixSent}, and held back until that is safe.
 */
final class JournalStore implements MessageStore {
    private final Spool.Stream reports;
    private final Consumer<FixSent> journal;
    private final Date created = Date.from(Instant.EPOCH);

    /** For each run of consecutive reports, its first MsgSeqNum and the index of its first report. */
    private final NavigableMap<Integer, Long> runs = new TreeMap<>(Map.of(1, 0L));

    private int nextIncoming = 1;
    private boolean sendingReport;

    JournalStore(Spool.Stream reports, Consumer<FixSent> journal) {
        this.reports = reports;
        this.journal = journal;
    }

    /** Gives a report the next number. If the member is connected, {@code send} hands it to QuickFIX/J. */
    void add(Message report, Runnable send) {
        byte[] stored = report.toString().getBytes(ISO_8859_1);
        sendingReport = true;
        send.run();
        sendingReport = false;
        reports.append(stored);
    }

    /** Whether the last thing numbered was a report, which the member may have missed. */
    boolean endsWithReport() {
        return reports.size() > runs.lastEntry().getValue();
    }

    /** Takes up an entry from before this process started. */
    void recover(FixSent sent) {
        if (sent.msgSeqNum == 1) {
            runs.clear();
            nextIncoming = 1;
        }
        beginRun(sent);
        recoverIncoming(sent.received);
    }

    void recoverIncoming(int msgSeqNum) {
        nextIncoming = Math.max(nextIncoming, msgSeqNum + 1);
    }

    @Override
    public int getNextSenderMsgSeqNum() {
        return Math.toIntExact(
                runs.lastKey() + reports.size() - runs.lastEntry().getValue());
    }

    @Override
    public void incrNextSenderMsgSeqNum() {
        if (!sendingReport) {
            FixSent sent = new FixSent();
            sent.msgSeqNum = getNextSenderMsgSeqNum();
            sent.reports = reports.size();
            sent.received = nextIncoming - 1;
            beginRun(sent);
            journal.accept(sent);
        }
    }

    /** Session messages are left out, and QuickFIX/J fills their gaps. */
    @Override
    public void get(int first, int last, Collection<String> messages) throws IOException {
        for (int number = Math.max(first, runs.firstKey()); number <= last; number++) {
            Map.Entry<Integer, Long> run = requireNonNull(runs.floorEntry(number));
            Map.Entry<Integer, Long> following = runs.higherEntry(number);
            long index = run.getValue() + number - run.getKey();
            if (index < (following == null ? reports.size() : following.getValue())) {
                messages.add(numbered(reports.get(index), number));
            }
        }
    }

    @Override
    public int getNextTargetMsgSeqNum() {
        return nextIncoming;
    }

    @Override
    public void setNextTargetMsgSeqNum(int next) {
        nextIncoming = next;
    }

    @Override
    public void incrNextTargetMsgSeqNum() {
        nextIncoming++;
    }

    /** The Logon that answers a reset is number 1, and journaling that is what makes the reset last. */
    @Override
    public void reset() {
        runs.clear();
        runs.put(1, reports.size());
        nextIncoming = 1;
    }

    @Override
    public boolean set(int sequence, String message) {
        return true;
    }

    @Override
    public void setNextSenderMsgSeqNum(int next) {
        throw new UnsupportedOperationException("outgoing numbers follow from the journal");
    }

    @Override
    public Date getCreationTime() {
        return created;
    }

    @Override
    public void refresh() {}

    private void beginRun(FixSent sent) {
        if (!runs.isEmpty() && runs.lastEntry().getValue() == sent.reports) {
            runs.pollLastEntry();
        }
        runs.put(sent.msgSeqNum + 1, sent.reports);
    }

    private static String numbered(byte[] stored, int msgSeqNum) throws IOException {
        try {
            Message report = new Message(new String(stored, ISO_8859_1), Dialect.DICTIONARY, false);
            report.getHeader().setInt(MsgSeqNum.FIELD, msgSeqNum);
            return report.toString();
        } catch (InvalidMessage e) {
            throw new IOException(e);
        }
    }
}
