package org.breakwater.ports.fix;

import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import org.breakwater.engine.messages.LogoffReason;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.event.LoggedIn;
import org.breakwater.engine.messages.event.LoggedOff;
import org.breakwater.engine.messages.event.LoginRejected;
import org.breakwater.engine.messages.input.Logout;
import org.breakwater.ports.fix.codec.Fields;
import org.breakwater.ports.fix.codec.FixEncoder;
import org.breakwater.ports.fix.codec.FixMessage;
import org.breakwater.ports.fix.codec.MsgType;
import org.breakwater.ports.fix.codec.Tag;
import org.breakwater.ports.fix.dialect.Texts;
import org.breakwater.ports.fix.session.Outbox;
import org.breakwater.ports.gateway.Connection;
import org.breakwater.ports.gateway.Logins;
import org.breakwater.ports.gateway.PasswordWatch.Admission;
import org.breakwater.sequencer.EngineShare;
import org.jspecify.annotations.Nullable;

/** One connection to the FIX port. A Logon and a Logout are each answered only after the engine has dealt with them. */
final class FixConnection implements Connection.Handler, Logins.Client {
    /** Stock engines send this HeartBtInt unasked, so it is not taken for a choice of timeout. */
    private static final int USUAL_HEARTBEAT_SECONDS = 30;

    private final FixService service;
    private final Connection connection;

    /** The one that its Logon named. */
    private @Nullable MemberSession member;
    /** The Logon or Logout that is with the engine. */
    private byte @Nullable [] waiting;

    private @Nullable Outbox outbox;
    private boolean attached;
    private boolean loggedOn;

    FixConnection(FixService service, Connection connection) {
        this.service = service;
        this.connection = connection;
    }

    @Override
    public boolean onBytes(ByteBuffer in) {
        int start = in.position();
        FixMessage message = service.parser.next(in);
        if (member == null && in.position() - start > (message == null ? 0 : message.length())) {
            connection.refuse("the first message is garbled");
        } else if (message != null && member == null) {
            begin(message);
        } else if (message != null && member != null) {
            receive(member, message);
        }
        return in.position() > start;
    }

    @Override
    public boolean isOpen() {
        return connection.isOpen();
    }

    /** L8 and L15. A stock engine heartbeats by its own interval, but answers a TestRequest at once. */
    @Override
    public void chargeTo(EngineShare share) {
        connection.chargeTo(share);
    }

    @Override
    public void onLoggedIn(LoggedIn event) {
        MemberSession admitted = attach(event.timeout / 2);
        loggedOn = admitted.logOn(takeWaiting());
        if (loggedOn) {
            connection.admit(Outbox.MAX_UNSENT_BYTES);
            connection.resume();
        }
    }

    @Override
    public void onLoginRejected(LoginRejected event, boolean portIsIdle) {
        String reason = Texts.of(event.reason, event.text);
        if (requireNonNull(member).session.needsReset()) {
            turnAway(member, reason);
        } else if (portIsIdle) {
            attach(0).session.logOut(reason);
        } else {
            connection.refuse(reason);
        }
    }

    @Override
    public void onLoggedOff(LoggedOff event) {
        if (attached && event.reason == LogoffReason.LOGOUT && waiting != null) {
            // A member that has asked to log out reads on to the answer. One that we log out may be hung, or cut off.
            requireNonNull(outbox).addConfirmation();
            requireNonNull(member).session.receive(takeWaiting());
        }
        logOut("logged off: " + event.reason.label());
    }

    @Override
    public void onPasswordEnded(String reason) {
        logOut(reason);
    }

    @Override
    public void onDrained() {
        if (member != null) {
            member.session.sender.pump();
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
            requireNonNull(member).session.disconnect();
        }
    }

    void onDetached() {
        attached = false;
        if (loggedOn) {
            requireNonNull(member).logins.dropped(this);
        } else {
            requireNonNull(member).logins.abandoned(this);
        }
    }

    /** Only the engine's timers log a member off for silence. */
    void poll(long nanoTime) {
        if (attached) {
            requireNonNull(member).session.poll(nanoTime);
        }
    }

    void logOut(String reason) {
        if (attached) {
            requireNonNull(member).session.logOut(reason);
        }
    }

    /** A stranger gets no answer, since any would use up one of the member's sequence numbers. */
    private void begin(FixMessage logon) {
        String name = logon.text(Tag.SENDER_COMP_ID);
        String venue = logon.text(Tag.TARGET_COMP_ID);
        MemberSession named = logon.is(MsgType.LOGON) ? service.find(name, venue) : null;
        if (!logon.is(MsgType.LOGON)) {
            connection.refuse("the first message is not a valid Logon");
        } else if (!logon.is(Tag.BEGIN_STRING, FixEncoder.BEGIN_STRING)) {
            connection.refuse("BeginString is not " + FixEncoder.BEGIN_STRING);
        } else if (named == null) {
            connection.refuse("there is no FIX port " + name + " on venue " + venue);
        } else {
            member = named;
            hold(logon);
            boolean beginsAgain = logon.isSet(Tag.RESET_SEQ_NUM_FLAG) || logon.number() == 1;
            long timeout = timeoutIn(logon);
            service.checkPassword(
                    name,
                    logon.text(Tag.PASSWORD),
                    admission -> logIn(named, admission, beginsAgain, timeout),
                    connection::refuse);
        }
    }

    private void logIn(MemberSession named, Admission admission, boolean beginsAgain, long timeoutNanos) {
        if (named.session.needsReset() && !beginsAgain) {
            turnAway(
                    named,
                    "the exchange was restored from a backup, or upgraded; log on with ResetSeqNumFlag (141) set to Y");
        } else {
            named.logins.request(this, admission, timeoutNanos);
        }
    }

    private void turnAway(MemberSession named, String reason) {
        connection.send(named.session.sender.logoutWithoutNumber(reason));
        connection.refuse(reason);
    }

    /** L15. */
    private static long timeoutIn(FixMessage logon) {
        long millis = logon.number(Tag.SESSION_TIMEOUT);
        long seconds = logon.number(Tag.HEART_BT_INT);
        if (millis != Fields.NONE) {
            return clamped(millis) * Times.MILLISECOND;
        }
        return seconds == Fields.NONE || seconds == USUAL_HEARTBEAT_SECONDS
                ? Times.NONE
                : clamped(seconds) * Times.SECOND;
    }

    /** One that is too large for a timeout stays so, and is refused like any other that is out of range. */
    private static long clamped(long number) {
        return Math.max(0, Math.min(number, Integer.MAX_VALUE));
    }

    /** A Logout that is not this session's own, or is out of order, is left to end the session as a loss (L11). */
    private void receive(MemberSession from, FixMessage message) {
        int expected = from.session.expected();
        if (message.is(MsgType.LOGOUT) && message.number() >= expected && from.session.isFromThem(message)) {
            Logout logout = new Logout();
            logout.msgSeqNum = message.number() == expected ? expected : 0;
            hold(message);
            from.logins.submit(logout);
        } else {
            if (message.isSet(Tag.RESET_SEQ_NUM_FLAG) && connection.unsentBytes() == 0) {
                onReadToTheEnd();
            }
            from.receive(message);
        }
    }

    private MemberSession attach(long probeNanos) {
        attached = true;
        outbox = requireNonNull(member).attach(this, connection, probeNanos);
        return member;
    }

    private void hold(FixMessage message) {
        waiting = message.toByteArray();
        connection.pause();
    }

    private FixMessage takeWaiting() {
        FixMessage message = service.parser.again(requireNonNull(waiting));
        waiting = null;
        return message;
    }
}
