package org.breakwater.ports.fix;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.input.FixSent;
import org.breakwater.journal.streams.Cursor;
import org.breakwater.ports.gateway.Connection;
import org.jspecify.annotations.Nullable;
import quickfix.Application;
import quickfix.FieldException;
import quickfix.FieldNotFound;
import quickfix.IncorrectDataFormat;
import quickfix.IncorrectTagValue;
import quickfix.InvalidMessage;
import quickfix.Message;
import quickfix.RejectLogon;
import quickfix.Responder;
import quickfix.Session;
import quickfix.SessionID;
import quickfix.UnsupportedMessageType;
import quickfix.field.BeginSeqNo;
import quickfix.field.EndSeqNo;
import quickfix.field.GapFillFlag;
import quickfix.field.MsgType;
import quickfix.field.NewSeqNo;
import quickfix.field.RefMsgType;
import quickfix.field.RefSeqNum;
import quickfix.field.RefTagID;
import quickfix.field.SessionRejectReason;
import quickfix.field.Text;

/** A QuickFIX/J session whose numbers live in the journal. It lasts the day, and outlives its connections. */
final class SessionLayer implements Outbox.Source {
    final Session session;
    final PeerClock clock;

    private final FixStream stream;
    private final JournalStore store;
    private final Cursor endedRuns;
    /** Gives the test of which reports a resend repeats. */
    private final Supplier<Predicate<Cursor>> stillWanted;
    /** Those of connections that are closing may still wait for a number to be safe. */
    private final List<Outbox> outboxes = new ArrayList<>();

    private @Nullable Outbox outbox;
    private long sentJournaled;
    private long sentSafe;
    private long lastReported = System.nanoTime() - 86_400 * Times.SECOND;
    private long heartbeatNanos;
    private boolean resending;

    SessionLayer(
            SessionID id,
            PeerClock clock,
            Map<String, String> role,
            Application application,
            FixStream stream,
            Consumer<FixSent> journal,
            Supplier<Predicate<Cursor>> stillWanted) {
        this.stream = stream;
        endedRuns = stream.runs.newCursor();
        this.clock = clock;
        this.stillWanted = stillWanted;
        store = new JournalStore(
                stream,
                sent -> {
                    sentJournaled += sent.msgSeqNum == 0 ? 0 : 1;
                    journal.accept(sent);
                },
                this::resend);
        session = QuickFix.newSession(id, role, application, store);
    }

    /** Numbers the application messages that the journal has caused, and sends them if the other side is there. */
    void onGrown(long messages, long bytes) {
        if (messages > store.reports) {
            long first = store.reports;
            int number = store.getNextSenderMsgSeqNum();
            store.reports = messages;
            if (outbox != null && session.isLoggedOn()) {
                outbox.addReports(first, messages, number, bytes);
                lastReported = System.nanoTime();
            }
        }
    }

    void onOverrun() {
        onGrown(stream.messages.committed(), 0);
    }

    void onSentSafe() {
        sentSafe = Math.min(sentSafe + 1, sentJournaled);
        pump();
    }

    void pump() {
        outboxes.removeIf(each -> !each.isOpen());
        for (int i = 0; i < outboxes.size(); i++) {
            outboxes.get(i).pump();
        }
    }

    /** Whether the last thing numbered was a report, which the other side may have missed. */
    boolean endsWithReport() {
        return store.numbers.latestRun(store.reports).count() > 0;
    }

    int nextOutgoing() {
        return store.getNextSenderMsgSeqNum();
    }

    @Override
    public long sentJournaled() {
        return sentJournaled;
    }

    @Override
    public long sentSafe() {
        return sentSafe;
    }

    @Override
    public long repeatedBefore() {
        return store.numbers.repeatedBefore;
    }

    @Override
    public void onDelivered(long report) {
        store.setDelivered(Math.max(report, store.numbers.delivered));
    }

    @Override
    public void onUndelivered(long report) {
        store.setDelivered(Math.min(report, store.numbers.delivered));
    }

    /** After a restore, the session can only begin again from 1. */
    boolean needsReset() {
        return store.numbers.needsReset;
    }

    /** For a Logon that begins again from 1 without saying so. */
    void reset() {
        store.reset();
    }

    /** QuickFIX/J leaves this to its own socket layer, which is not used here. Without it no Heartbeat is ever due. */
    void heartbeatEvery(int seconds) {
        session.setHeartBeatInterval(seconds);
        heartbeatNanos = seconds * Times.SECOND;
    }

    Outbox attach(Connection connection, Runnable onDisconnect) {
        clock.onConnect();
        Outbox own = new Outbox(this, clock, connection, stream.messages.newCursor(), session.getSessionID());
        outbox = own;
        outboxes.add(own);
        session.setResponder(new Responder() {
            @Override
            public boolean send(String message) {
                // Given no messages for a resend, QuickFIX/J fills over them all. The outbox is sending them.
                if (!resending) {
                    own.addSessionMessage(message);
                }
                resending = false;
                return true;
            }

            @Override
            public void disconnect() {
                outbox = null;
                own.addEnd();
                onDisconnect.run();
            }

            @Override
            public String getRemoteAddress() {
                return connection.toString();
            }
        });
        return own;
    }

    void receive(Message message) {
        boolean wasLoggedOn = session.isLoggedOn();
        onHeard();
        try {
            clock.fromPeer(message);
            FieldException flaw = Flaws.in(message);
            int number = Dialect.numberOf(message);
            if (number == 0 && session.isLoggedOn() && !isReset(message)) {
                logOut("MsgSeqNum is missing, or is not from 1 to " + Flaws.MAX_NUMBER);
            } else if (flaw != null && session.isLoggedOn() && number == store.getNextTargetMsgSeqNum()) {
                reject(message, flaw);
            } else {
                session.next(message);
            }
        } catch (FieldNotFound
                | RejectLogon
                | IncorrectDataFormat
                | IncorrectTagValue
                | UnsupportedMessageType
                | InvalidMessage
                | IOException e) {
            session.getLog().onErrorEvent("Ignoring a message: " + e);
        } catch (UncheckedIOException ours) {
            throw ours;
        } catch (RuntimeException e) {
            // Whatever one message has upset, only its own connection pays for it.
            session.getLog().onErrorEvent("Disconnecting: " + e);
            logOut("a message could not be understood");
        } finally {
            resending = false;
        }
        afterAnyLogon(wasLoggedOn);
    }

    /**
     * Looks at a session message that QuickFIX/J has verified, before QuickFIX/J acts on it. What this throws is
     * answered by a Reject.
     */
    void onAdmin(Message admin) throws FieldNotFound, IncorrectTagValue {
        switch (admin.getHeader().getString(MsgType.FIELD)) {
            case MsgType.SEQUENCE_RESET -> skipTo(admin.getInt(NewSeqNo.FIELD));
            case MsgType.RESEND_REQUEST -> {
                // Some engines write 0 for the beginning, and QuickFIX/J would use up a number to fill that gap.
                if (admin.getInt(BeginSeqNo.FIELD) == 0) {
                    admin.setInt(BeginSeqNo.FIELD, 1);
                }
                requireSent(admin.getInt(BeginSeqNo.FIELD), admin.getInt(EndSeqNo.FIELD));
            }
            default -> {}
        }
    }

    void countReceived() {
        onHeard();
        store.incrNextTargetMsgSeqNum();
    }

    int lastReceived() {
        return store.getNextTargetMsgSeqNum() - 1;
    }

    /** Sends whatever session message is due. */
    void keepAlive(long nanoTime) {
        if (outbox != null) {
            outbox.poll(nanoTime);
        }
        try {
            // QuickFIX/J does not see the reports, each of which is as good as a Heartbeat.
            if (nanoTime - lastReported >= heartbeatNanos) {
                session.next();
                afterAnyLogon(true);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Says why, and hangs up. */
    void logOut(String reason) {
        Message logout = Dialect.newMessage(MsgType.LOGOUT);
        logout.setString(Text.FIELD, reason);
        if (session.hasResponder()) {
            session.send(logout);
        }
        detach();
    }

    void detach() {
        try {
            session.disconnect("closed", false);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void onHeard() {
        if (outbox != null) {
            outbox.onHeard();
        }
    }

    /** If the numbers have been reset, the reports that were never delivered follow the Logon, as new messages. */
    private void afterAnyLogon(boolean wasLoggedOn) {
        long repeated = store.endReset();
        long first = store.reports;
        int number = store.getNextSenderMsgSeqNum();
        store.reports += Math.max(0, repeated);
        if (outbox == null || !session.isLoggedOn()) {
            return;
        }
        if (!wasLoggedOn || repeated >= 0) {
            outbox.onLogon(store.numbers.delivered, first);
        }
        if (repeated > 0) {
            outbox.addRepeats(first, store.reports, number, stillWanted.get());
        }
    }

    /** A SequenceReset that is not a gap fill needs no MsgSeqNum of its own. */
    private static boolean isReset(Message message) {
        return message.getHeader().getOptionalString(MsgType.FIELD).equals(Optional.of(MsgType.SEQUENCE_RESET))
                && !message.getOptionalString(GapFillFlag.FIELD).equals(Optional.of("Y"));
    }

    private void reject(Message message, FieldException flaw) throws FieldNotFound {
        if (Dialect.isReject(message)) {
            countReceived();
            return;
        }
        Message reject = Dialect.newMessage(MsgType.REJECT);
        reject.reverseRoute(message.getHeader());
        reject.setInt(RefSeqNum.FIELD, store.getNextTargetMsgSeqNum());
        reject.setInt(RefTagID.FIELD, flaw.getField());
        reject.setString(RefMsgType.FIELD, message.getHeader().getString(MsgType.FIELD));
        reject.setString(Text.FIELD, String.valueOf(flaw.getMessage()));
        // FIX 4.2 has no later codes.
        if (flaw.getSessionRejectReason() <= SessionRejectReason.INVALID_MSGTYPE) {
            reject.setInt(SessionRejectReason.FIELD, flaw.getSessionRejectReason());
        }
        store.incrNextTargetMsgSeqNum();
        session.send(reject);
    }

    /** QuickFIX/J would count up to the new number one by one, and every session on this thread would wait for it. */
    private void skipTo(int number) throws IncorrectTagValue {
        if (number > Flaws.MAX_NUMBER) {
            throw new IncorrectTagValue(NewSeqNo.FIELD);
        }
        store.setNextTargetMsgSeqNum(Math.max(number, store.getNextTargetMsgSeqNum()));
        QuickFix.forgetQueuedBefore(session, number);
    }

    private void requireSent(int first, int last) throws IncorrectTagValue {
        if (first < 1 || first >= nextOutgoing()) {
            throw new IncorrectTagValue(BeginSeqNo.FIELD);
        }
        if (last != 0 && last < first) {
            throw new IncorrectTagValue(EndSeqNo.FIELD);
        }
    }

    private void resend(int first, int last) {
        if (outbox != null && first <= last) {
            outbox.addResend(first, last, new Runs(store.numbers, store.reports, endedRuns), stillWanted.get());
            resending = true;
        }
    }
}
