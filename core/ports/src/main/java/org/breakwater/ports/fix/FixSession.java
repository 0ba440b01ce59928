package org.breakwater.ports.fix;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Queue;
import org.breakwater.engine.messages.input.FixSent;
import org.breakwater.engine.messages.input.Heartbeat;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.PortInput;
import org.breakwater.engine.reference.Port;
import org.breakwater.ports.gateway.Connection;
import org.breakwater.ports.gateway.Gateway;
import org.breakwater.ports.gateway.Logins;
import quickfix.ApplicationAdapter;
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
import quickfix.field.PossDupFlag;
import quickfix.field.SenderCompID;
import quickfix.field.SendingTime;
import quickfix.field.TargetCompID;
import quickfix.field.Text;

/** One port's FIX session, which lasts the day and outlives its connections. */
final class FixSession extends ApplicationAdapter {
    private record Held(long behind, Runnable release) {}

    final Logins<FixClient> logins;

    private final Port port;
    private final Requests requests;
    private final JournalStore store;
    private final Session session;

    /** What waits for a {@link FixSent} to be safe, since its number would otherwise be forgotten in a crash. */
    private final Queue<Held> held = new ArrayDeque<>();

    private long sentJournaled;
    private long sentSafe;
    private int lastSubmitted;
    private String reportTime = "";

    FixSession(Gateway gateway, Port port) {
        this.port = port;
        logins = new Logins<>(gateway, port.number());
        requests = new Requests(gateway.reference());
        store = new JournalStore(gateway.spool().newStream(), sent -> {
            sent.port = port.number();
            sentJournaled++;
            gateway.submit(sent);
        });
        session = QuickFix.newSession(
                new SessionID(Dialect.BEGIN_STRING, port.venue().name(), port.name()), this, store);
    }

    /** Notes what the journal says of this port's sequence numbers. */
    void follow(Input input) {
        if (input instanceof FixSent sent && sentSafe == sentJournaled) {
            store.recover(sent);
        } else if (input instanceof FixSent) {
            sentSafe++;
            while (!held.isEmpty() && held.element().behind() <= sentSafe) {
                held.remove().release().run();
            }
        } else if (input instanceof PortInput request && sentJournaled == 0) {
            store.recoverIncoming(request.msgSeqNum);
        }
    }

    void report(Message report, String time) {
        Message.Header header = report.getHeader();
        header.setString(BeginString.FIELD, Dialect.BEGIN_STRING);
        header.setString(SenderCompID.FIELD, port.venue().name());
        header.setString(TargetCompID.FIELD, port.name());
        header.setString(SendingTime.FIELD, time);
        reportTime = time;
        store.add(report, () -> {
            if (session.isLoggedOn()) {
                session.send(report);
            }
        });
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

    /** False if the session layer refuses it. */
    boolean logOn(Message logon) {
        boolean mayHaveMissedReports = store.endsWithReport();
        receive(logon);
        // Some engines look for a gap only in the message after the Logon, and should not wait a heartbeat to learn of
        // fills.
        if (mayHaveMissedReports && session.isLoggedOn() && store.getNextSenderMsgSeqNum() > 2) {
            session.generateHeartbeat();
        }
        return session.isLoggedOn();
    }

    /** Lets the session layer have a message. Whatever it is, the engine learns that the member was heard. */
    void receive(Message message) {
        lastSubmitted = -1;
        try {
            session.next(message);
        } catch (FieldNotFound
                | RejectLogon
                | IncorrectDataFormat
                | IncorrectTagValue
                | UnsupportedMessageType
                | InvalidMessage
                | IOException e) {
            session.getLog().onErrorEvent("Ignoring a message: " + e);
        }
        if (session.isLoggedOn() && lastSubmitted != lastReceived()) {
            Heartbeat heartbeat = new Heartbeat();
            heartbeat.msgSeqNum = lastReceived();
            logins.submit(heartbeat);
        }
    }

    int lastReceived() {
        return store.getNextTargetMsgSeqNum() - 1;
    }

    /** Sends our heartbeat, if one is due. */
    void keepAlive() {
        try {
            session.next();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void sendTestRequest() {
        session.generateTestRequest("ARE-YOU-THERE");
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

    @Override
    public void fromAdmin(Message message, SessionID id) throws FieldNotFound, IncorrectDataFormat, IncorrectTagValue {
        Dialect.DICTIONARY.validate(message);
    }

    @Override
    public void fromApp(Message message, SessionID id) throws FieldNotFound, IncorrectDataFormat, IncorrectTagValue {
        PortInput input = requests.translate(message);
        input.msgSeqNum = store.getNextTargetMsgSeqNum();
        lastSubmitted = input.msgSeqNum;
        logins.submit(input);
    }

    /** A report is dated by its input, so that a resend after a restart has the original's time. */
    @Override
    public void toApp(Message message, SessionID id) {
        if (!message.getHeader().isSetField(PossDupFlag.FIELD)) {
            message.getHeader().setString(SendingTime.FIELD, reportTime);
        }
    }

    private void whenSafe(Runnable release) {
        if (sentSafe == sentJournaled) {
            release.run();
        } else {
            held.add(new Held(sentJournaled, release));
        }
    }
}
