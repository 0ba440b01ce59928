package org.breakwater.ports.fix;

import java.util.Optional;
import org.breakwater.engine.messages.input.Heartbeat;
import org.breakwater.engine.messages.input.PortInput;
import org.breakwater.engine.reference.Port;
import org.breakwater.ports.gateway.Gateway;
import org.breakwater.ports.gateway.Logins;
import quickfix.ApplicationAdapter;
import quickfix.FieldNotFound;
import quickfix.IncorrectDataFormat;
import quickfix.IncorrectTagValue;
import quickfix.Message;
import quickfix.SessionID;
import quickfix.field.HeartBtInt;
import quickfix.field.ResetSeqNumFlag;

/** One member port's side of its session: what the session layer accepts, this puts to the engine. */
final class FixSession extends ApplicationAdapter {
    private static final int NUMBER_OF_NO_MESSAGE = 999_999_999;

    final Logins<FixClient> logins;
    final SessionLayer layer;

    private final Requests requests;
    private int lastSubmitted;
    /** The session layer's last turn accepted a request, and so it has no business of its own to finish. */
    private boolean inStep;

    FixSession(Gateway gateway, Port port, FixStream stream) {
        logins = new Logins<>(gateway, port);
        requests = new Requests(gateway.reference(), port.venue());
        SessionID id = new SessionID(Dialect.BEGIN_STRING, port.venue().name(), port.name());
        layer = new SessionLayer(
                id,
                new PeerClock(gateway.exchange()),
                QuickFix.ACCEPTOR,
                this,
                stream,
                sent -> {
                    sent.port = port.number();
                    gateway.submit(sent);
                },
                () -> report -> true);
    }

    /** False if the session layer refuses it. */
    boolean logOn(Message logon) {
        layer.heartbeatEvery(logon.getOptionalString(HeartBtInt.FIELD)
                .filter(seconds -> seconds.matches("0*\\d{1,5}"))
                .map(Integer::valueOf)
                .orElse(0));
        boolean mayHaveMissedReports = layer.endsWithReport() && !asksForReset(logon) && !layer.needsReset();
        if (layer.needsReset()) {
            layer.reset();
        }
        receive(logon);
        // Some engines look for a gap only in the message after the Logon, and should not wait a heartbeat to learn of
        // fills.
        if (mayHaveMissedReports && layer.session.isLoggedOn() && layer.nextOutgoing() > 2) {
            layer.session.generateHeartbeat();
        }
        return layer.session.isLoggedOn();
    }

    /** Whether it carries on with numbers that a restore has lost. */
    boolean isOutOfDate(Message logon) {
        return layer.needsReset() && !asksForReset(logon) && Dialect.numberOf(logon) != 1;
    }

    /** A Logout that is no part of the session. Its number is too high for any message to have had it. */
    byte[] logoutAfterRestore(String reason) {
        layer.clock.read();
        return new Envelope(layer.session.getSessionID(), layer.clock)
                .logout(NUMBER_OF_NO_MESSAGE, reason)
                .toByteArray();
    }

    /** Whatever the message is, the engine learns that the member was heard. */
    void receive(Message message) {
        lastSubmitted = -1;
        inStep = false;
        layer.receive(message);
        if (layer.session.isLoggedOn() && lastSubmitted != layer.lastReceived()) {
            Heartbeat heartbeat = new Heartbeat();
            heartbeat.msgSeqNum = layer.lastReceived();
            logins.submit(heartbeat);
        }
    }

    @Override
    public void toAdmin(Message message, SessionID id) {
        layer.clock.toPeer(message);
    }

    @Override
    public void toApp(Message message, SessionID id) {
        layer.clock.toPeer(message);
    }

    @Override
    public void fromAdmin(Message message, SessionID id) throws FieldNotFound, IncorrectDataFormat, IncorrectTagValue {
        if (!Dialect.isReject(message)) {
            Dialect.DICTIONARY.validate(message);
            layer.onAdmin(message);
        }
    }

    @Override
    public void fromApp(Message message, SessionID id) throws FieldNotFound, IncorrectDataFormat, IncorrectTagValue {
        if (!Dialect.isReject(message)) {
            submit(requests.translate(message));
            inStep = true;
        }
    }

    /** Takes the next request past the session layer, which would only count it. False if it must go through. */
    boolean take(PlainMessage message) {
        boolean isNext = inStep
                && layer.session.isLoggedOn()
                && message.isExpected(layer.session.getSessionID(), layer.lastReceived() + 1, layer.clock.millis());
        PortInput input = isNext ? requests.translate(message) : null;
        if (input != null) {
            submit(input);
            layer.countReceived();
        }
        return input != null;
    }

    static boolean asksForReset(Message message) {
        return message.getOptionalString(ResetSeqNumFlag.FIELD).equals(Optional.of("Y"));
    }

    private void submit(PortInput input) {
        input.msgSeqNum = layer.lastReceived() + 1;
        lastSubmitted = input.msgSeqNum;
        logins.submit(input);
    }
}
