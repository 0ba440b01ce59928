package org.breakwater.ports.fix;

import java.time.Instant;
import java.util.Collection;
import java.util.Date;
import java.util.function.Consumer;
import org.breakwater.engine.messages.input.FixSent;
import quickfix.MessageStore;

/** What QuickFIX/J takes for its store. It keeps no message, and journals the number of each session message. */
final class JournalStore implements MessageStore {
    /** Takes over a request that QuickFIX/J has checked. */
    @FunctionalInterface
    interface Resends {
        void resend(int first, int last);
    }

    final SequenceNumbers numbers;
    /** How many of the stream's messages have been given numbers. */
    long reports;

    private final Consumer<FixSent> journal;
    private final Resends resends;
    private final Date created = Date.from(Instant.EPOCH);

    JournalStore(FixStream stream, Consumer<FixSent> journal, Resends resends) {
        this.numbers = stream.copyOfNumbers();
        this.reports = stream.messages.committed();
        this.journal = journal;
        this.resends = resends;
    }

    @Override
    public int getNextSenderMsgSeqNum() {
        return numbers.nextOutgoing(reports);
    }

    @Override
    public void incrNextSenderMsgSeqNum() {
        FixSent sent = new FixSent();
        sent.msgSeqNum = getNextSenderMsgSeqNum();
        sent.reports = reports;
        sent.received = numbers.nextIncoming - 1;
        numbers.beginRun(sent);
        journal.accept(sent);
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
        numbers.nextIncoming++;
    }

    @Override
    public void reset() {
        numbers.reset(reports);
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
}
