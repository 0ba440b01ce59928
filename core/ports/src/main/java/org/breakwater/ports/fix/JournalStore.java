package org.breakwater.ports.fix;

import java.time.Instant;
import java.util.Collection;
import java.util.Date;
import java.util.function.Consumer;
import org.breakwater.engine.messages.input.FixSent;
import org.jspecify.annotations.Nullable;
import quickfix.MessageStore;

/** What QuickFIX/J takes for its store. It keeps no message, and journals the number of each session message. */
final class JournalStore implements MessageStore {
    /** Takes over a request that QuickFIX/J has checked. */
    @FunctionalInterface
    interface Resends {
        void resend(int first, int last);
    }

    SequenceNumbers numbers;
    /** How many of the stream's messages have been given numbers. */
    long reports;

    /** Only between a reset and {@link #endReset}. */
    private @Nullable SequenceNumbers beforeReset;

    private final Consumer<FixSent> journal;
    private final Resends resends;
    private final Date created = Date.from(Instant.EPOCH);

    JournalStore(FixStream stream, Consumer<FixSent> journal, Resends resends) {
        this.numbers = stream.copyOfNumbers();
        this.reports = stream.messages.committed();
        this.journal = journal;
        this.resends = resends;
    }

    /** Journals that the other side has every report before this one. */
    void setDelivered(long report) {
        if (report != numbers.delivered) {
            numbers.delivered = report;
            record(0);
        }
    }

    /**
     * Ends a reset, if the message in hand has caused one. It is undone unless a message was numbered after it, since
     * the journal would know nothing of it. Returns how many reports are left to be numbered again; negative if there
     * was no reset.
     */
    long endReset() {
        if (beforeReset == null) {
            return -1;
        }
        long repeated = numbers.repeatedBefore - reports;
        if (getNextSenderMsgSeqNum() == 1) {
            reports += repeated;
            numbers = beforeReset;
            repeated = -1;
        }
        beforeReset = null;
        return repeated;
    }

    @Override
    public int getNextSenderMsgSeqNum() {
        return numbers.latestRun(reports).end();
    }

    @Override
    public void incrNextSenderMsgSeqNum() {
        record(getNextSenderMsgSeqNum());
    }

    /** QuickFIX/J would hold them all in memory, and every session on its thread would wait. So it is given none. */
    @Override
    public void get(int first, int last, Collection<String> messages) {
        resends.resend(first, last);
    }

    @Override
    public int getNextTargetMsgSeqNum() {
        return numbers.nextIncoming;
    }

    @Override
    public void setNextTargetMsgSeqNum(int next) {
        numbers.nextIncoming = next;
    }

    @Override
    public void incrNextTargetMsgSeqNum() {
        numbers.onReceived(numbers.nextIncoming);
    }

    /** The reports that were never delivered lose their numbers, and are given new ones after the Logon. */
    @Override
    public void reset() {
        if (beforeReset == null) {
            beforeReset = numbers.copy();
            numbers.reset(numbers.delivered, reports - numbers.delivered);
            reports = numbers.delivered;
        }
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

    private void record(int msgSeqNum) {
        FixSent sent = new FixSent();
        sent.msgSeqNum = msgSeqNum;
        sent.reports = reports;
        sent.received = numbers.nextIncoming - 1;
        sent.owed = reports - numbers.delivered;
        sent.repeated = msgSeqNum == 1 ? numbers.repeatedBefore - reports : 0;
        numbers.onSent(sent);
        journal.accept(sent);
    }
}
