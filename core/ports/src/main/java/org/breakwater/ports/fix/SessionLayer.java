package org.breakwater.ports.fix;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Map;
import java.util.Queue;
import java.util.function.Consumer;
import org.breakwater.engine.messages.input.FixSent;
import org.breakwater.ports.gateway.Connection;
import org.breakwater.ports.gateway.Spool;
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
import quickfix.field.BeginString;
import quickfix.field.MsgType;
import quickfix.field.NewSeqNo;
import quickfix.field.PossDupFlag;
import quickfix.field.RefMsgType;
import quickfix.field.RefSeqNum;
import quickfix.field.RefTagID;
import quickfix.field.SenderCompID;
import quickfix.field.SendingTime;
import quickfix.field.SessionRejectReason;
import quickfix.field.TargetCompID;
import quickfix.field.Text;

/** A QuickFIX/J session whose numbers live in the journal. It lasts the day, and outlives its connections. */
final class SessionLayer {
    /** A resend is queued whole, so this is what bounds one. */
    static final int MAX_UNSENT_BYTES = 64 << 20;

    private record Held(long behind, Runnable release) {}

    final JournalStore store;
    final Session session;

    /** What waits for a {@link FixSent} to be safe, since its number would otherwise be forgotten in a crash. */
    private final Queue<Held> held = new ArrayDeque<>();

    private long sentJournaled;
    private long sentSafe;
    private String reportTime = "";

    SessionLayer(
            SessionID id, Map<String, String> role, Application application, Spool spool, Consumer<FixSent> journal) {
        store = new JournalStore(spool.newStream(), sent -> {
            sentJournaled++;
            journal.accept(sent);
        });
        session = QuickFix.newSession(id, role, application, store);
    }

    /**
     * One of this session's, from the journal: either one that something waits for, or one from before this process.
     */
    void follow(FixSent sent) {
        if (sentSafe == sentJournaled) {
            store.recover(sent);
            return;
        }
        sentSafe++;
        while (!held.isEmpty() && held.element().behind() <= sentSafe) {
            held.remove().release().run();
        }
    }

    /** The journal holds the incoming message with this number. */
    void followIncoming(int msgSeqNum) {
        if (sentJournaled == 0) {
            store.recoverIncoming(msgSeqNum);
        }
    }

    /** Numbers an application message that the journal has caused, and sends it if the other side is there. */
    void report(Message report, String time) {
        Message.Header header = report.getHeader();
        header.setString(BeginString.FIELD, Dialect.BEGIN_STRING);
        header.setString(SenderCompID.FIELD, session.getSessionID().getSenderCompID());
        header.setString(TargetCompID.FIELD, session.getSessionID().getTargetCompID());
        header.setString(SendingTime.FIELD, time);
        reportTime = time;
        store.add(report, () -> {
            if (session.isLoggedOn()) {
                session.send(report);
            }
        });
    }

    /** A report is dated by its input, so that a resend after a restart has the original's time. */
    void date(Message outgoing) {
        if (!outgoing.getHeader().isSetField(PossDupFlag.FIELD)) {
            outgoing.getHeader().setString(SendingTime.FIELD, reportTime);
        }
    }

    void attach(Connection connection, Runnable onDisconnect) {
        session.setResponder(new Responder() {
            @Override
            public boolean send(String message) {
                whenSafe(() -> connection.send(message.getBytes(ISO_8859_1)));
                return true;
            }

            @Override
            public void disconnect() {
                connection.pause();
                whenSafe(connection::finish);
                onDisconnect.run();
            }

            @Override
            public String getRemoteAddress() {
                return connection.toString();
            }
        });
    }

    void receive(Message message) {
        try {
            FieldException flaw = Dialect.flawIn(message);
            if (flaw != null && session.isLoggedOn() && Dialect.numberOf(message) == store.getNextTargetMsgSeqNum()) {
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
            detach();
        }
    }

    /**
     * Takes a SequenceReset that QuickFIX/J has verified, before QuickFIX/J does. It would count up to the new number
     * one by one, and every session on this thread would wait for it.
     */
    void skipAhead(Message admin) throws FieldNotFound {
        if (admin.getHeader().getString(MsgType.FIELD).equals(MsgType.SEQUENCE_RESET)) {
            store.setNextTargetMsgSeqNum(Math.max(admin.getInt(NewSeqNo.FIELD), store.getNextTargetMsgSeqNum()));
        }
    }

    int lastReceived() {
        return store.getNextTargetMsgSeqNum() - 1;
    }

    /** Sends whatever session message is due. */
    void keepAlive() {
        try {
            session.next();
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

    private void reject(Message message, FieldException flaw) throws FieldNotFound {
        Message reject = Dialect.newMessage(MsgType.REJECT);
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

    private void whenSafe(Runnable release) {
        if (sentSafe == sentJournaled) {
            release.run();
        } else {
            held.add(new Held(sentJournaled, release));
        }
    }
}
