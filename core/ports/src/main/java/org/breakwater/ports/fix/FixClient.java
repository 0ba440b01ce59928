package org.breakwater.ports.fix;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import org.breakwater.engine.messages.LogoffReason;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.event.LoggedIn;
import org.breakwater.engine.messages.event.LoggedOff;
import org.breakwater.engine.messages.event.LoginRejected;
import org.breakwater.engine.messages.input.Logout;
import org.breakwater.ports.gateway.Connection;
import org.breakwater.ports.gateway.Logins;
import org.breakwater.ports.gateway.PasswordWatch.Admission;
import org.jspecify.annotations.Nullable;
import quickfix.FieldMap;
import quickfix.Message;
import quickfix.SessionID;
import quickfix.field.BeginString;
import quickfix.field.HeartBtInt;
import quickfix.field.MsgType;
import quickfix.field.Password;
import quickfix.field.SenderCompID;
import quickfix.field.TargetCompID;

/** One connection to the FIX port. A Logon and a Logout are each answered only after the engine has dealt with them. */
final class FixClient implements Connection.Handler, Logins.Client {
    private static final String WHOLE_NUMBER = "-?\\d+";

    /** The session layer keeps what comes after a gap in memory, until the gap is filled. */
    private static final int MAX_BYTES_AFTER_A_GAP = 1 << 20;
    /** A message of very short fields takes this many times its length, once it is parsed. */
    private static final int PARSED_SIZE = 32;

    private final FixService service;
    private final Connection connection;
    private @Nullable FixSession session;
    /** The Logon or Logout that is with the engine. */
    private @Nullable Message waiting;

    private @Nullable Outbox outbox;
    private boolean attached;
    private boolean loggedOn;
    private long timeoutNanos;
    private long lastHeard;
    private boolean asked;
    private int highest;
    private int bytesAfterGap;

    FixClient(FixService service, Connection connection) {
        this.service = service;
        this.connection = connection;
    }

    @Override
    public boolean onBytes(ByteBuffer in) {
        if (takePlain(in)) {
            return true;
        }
        int before = in.remaining();
        String text = Framing.next(in);
        if (session == null && before - in.remaining() > (text == null ? 0 : text.length())) {
            connection.refuse("the first message is garbled");
            return false;
        }
        if (text == null) {
            return false;
        }
        Message message = Dialect.parse(text);
        if (session == null) {
            begin(message);
        } else if (message != null) {
            receive(session, message);
            highest = Math.max(highest, Dialect.numberOf(message));
            int waited = bytesAfterGap;
            if (highest <= session.layer.lastReceived()) {
                bytesAfterGap = 0;
            } else if (Dialect.numberOf(message) > session.layer.lastReceived()) {
                bytesAfterGap += text.length();
            }
            connection.hold((long) PARSED_SIZE * (bytesAfterGap - waited));
            if (bytesAfterGap > MAX_BYTES_AFTER_A_GAP) {
                logOut("more than 1 MiB came after a gap in MsgSeqNum that was not filled");
            }
        }
        return true;
    }

    @Override
    public boolean isOpen() {
        return connection.isOpen();
    }

    @Override
    public void onLoggedIn(LoggedIn event) {
        timeoutNanos = event.timeout;
        lastHeard = System.nanoTime();
        FixSession session = attach();
        loggedOn = session.logOn(takeWaiting());
        if (loggedOn) {
            connection.admit(Outbox.MAX_UNSENT_BYTES);
            connection.resume();
        } else {
            session.layer.detach();
        }
    }

    @Override
    public void onLoginRejected(LoginRejected event, boolean portIsIdle) {
        String reason = Texts.of(event.reason, event.text);
        if (requireNonNull(session).layer.needsReset()) {
            turnAway(session, reason);
        } else if (portIsIdle) {
            attach().layer.logOut(reason);
        } else {
            connection.refuse(reason);
        }
    }

    @Override
    public void onLoggedOff(LoggedOff event) {
        if (attached && event.reason == LogoffReason.LOGOUT && waiting != null) {
            // A member that has asked to log out reads on to the answer. One that we log out may be hung, or cut off.
            requireNonNull(outbox).addConfirmation();
            requireNonNull(session).receive(takeWaiting());
        }
        logOut("logged off: " + event.reason.label());
    }

    @Override
    public void onPasswordEnded(String reason) {
        logOut(reason);
    }

    @Override
    public void onDrained() {
        if (session != null) {
            session.layer.pump();
        }
    }

    @Override
    public void onReadToTheEnd() {
        if (outbox != null) {
            outbox.confirmAllWritten();
        }
    }

    @Override
    public void onClosed() {
        if (attached) {
            requireNonNull(session).layer.detach();
        }
    }

    /** L8 and L15. A stock engine heartbeats by its own interval, but answers a TestRequest at once. */
    void poll(long nanoTime) {
        if (attached && session != null) {
            if (!asked && nanoTime - lastHeard >= timeoutNanos / 2) {
                asked = true;
                session.layer.session.generateTestRequest("ARE-YOU-THERE");
            }
            session.layer.keepAlive(nanoTime);
        }
    }

    void logOut(String reason) {
        if (attached) {
            requireNonNull(session).layer.logOut(reason);
        }
    }

    /** Not while there is a gap, since the session layer holds what came after it. */
    private boolean takePlain(ByteBuffer in) {
        if (session == null || !attached || highest > session.layer.lastReceived()) {
            return false;
        }
        int length = service.plain.read(in);
        if (length == 0 || !session.take(service.plain)) {
            return false;
        }
        in.position(in.position() + length);
        heard();
        return true;
    }

    private void heard() {
        lastHeard = System.nanoTime();
        asked = false;
    }

    /** A stranger gets no answer, since any would use up one of the member's sequence numbers. */
    private void begin(@Nullable Message logon) {
        if (logon == null || !field(logon.getHeader(), MsgType.FIELD).equals(MsgType.LOGON)) {
            connection.refuse("the first message is not a valid Logon");
            return;
        }
        String name = field(logon.getHeader(), SenderCompID.FIELD);
        String venue = field(logon.getHeader(), TargetCompID.FIELD);
        FixSession named = service.find(name, venue);
        if (!field(logon.getHeader(), BeginString.FIELD).equals(Dialect.BEGIN_STRING)) {
            connection.refuse("BeginString is not " + Dialect.BEGIN_STRING);
        } else if (named == null) {
            connection.refuse("there is no FIX port " + name + " on venue " + venue);
        } else {
            session = named;
            highest = Dialect.numberOf(logon);
            hold(logon);
            service.checkPassword(
                    name,
                    field(logon, Password.FIELD),
                    admission -> logIn(named, admission, logon),
                    connection::refuse);
        }
    }

    private void logIn(FixSession named, Admission admission, Message logon) {
        if (named.isOutOfDate(logon)) {
            turnAway(named, "the exchange was restored from a backup; log on with ResetSeqNumFlag (141) set to Y");
        } else {
            named.logins.request(this, admission, timeoutIn(logon));
        }
    }

    private void turnAway(FixSession named, String reason) {
        connection.send(named.logoutAfterRestore(reason));
        connection.refuse(reason);
    }

    /** L15. Stock engines send a HeartBtInt of 30 unasked, so that one is not taken for a choice. */
    private static long timeoutIn(Message logon) {
        String millis = field(logon, Dialect.SESSION_TIMEOUT);
        String seconds = field(logon, HeartBtInt.FIELD);
        if (millis.matches(WHOLE_NUMBER)) {
            return clamped(millis) * Times.MILLISECOND;
        }
        return seconds.matches(WHOLE_NUMBER) && clamped(seconds) != 30 ? clamped(seconds) * Times.SECOND : Times.NONE;
    }

    /** One that is too large for a timeout stays so, and is refused like any other that is out of range. */
    private static long clamped(String number) {
        return new BigInteger(number)
                .max(BigInteger.ZERO)
                .min(BigInteger.valueOf(Integer.MAX_VALUE))
                .longValue();
    }

    private void receive(FixSession session, Message message) {
        heard();
        int expected = session.layer.lastReceived() + 1;
        if (isCleanLogout(session, message, expected)) {
            Logout logout = new Logout();
            logout.msgSeqNum = Dialect.numberOf(message) == expected ? expected : 0;
            hold(message);
            session.logins.submit(logout);
        } else {
            if (FixSession.asksForReset(message) && connection.unsentBytes() == 0) {
                onReadToTheEnd();
            }
            session.receive(message);
        }
    }

    /** One that is not this session's own, or is out of order, is left to end the session as a loss (L11). */
    private static boolean isCleanLogout(FixSession session, Message message, int expected) {
        if (!field(message.getHeader(), MsgType.FIELD).equals(MsgType.LOGOUT)) {
            return false;
        }
        SessionID id = session.layer.session.getSessionID();
        return Dialect.numberOf(message) >= expected
                && field(message.getHeader(), SenderCompID.FIELD).equals(id.getTargetCompID())
                && field(message.getHeader(), TargetCompID.FIELD).equals(id.getSenderCompID());
    }

    private FixSession attach() {
        FixSession session = requireNonNull(this.session);
        attached = true;
        outbox = session.layer.attach(connection, () -> {
            attached = false;
            if (loggedOn) {
                session.logins.dropped(this);
            } else {
                session.logins.abandoned(this);
            }
        });
        return session;
    }

    private void hold(Message message) {
        waiting = message;
        connection.pause();
    }

    private Message takeWaiting() {
        Message message = requireNonNull(waiting);
        waiting = null;
        return message;
    }

    private static String field(FieldMap fields, int tag) {
        return fields.getOptionalString(tag).orElse("");
    }
}
