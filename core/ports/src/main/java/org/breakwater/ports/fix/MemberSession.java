package org.breakwater.ports.fix;

import static java.util.Objects.requireNonNull;

import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.input.Heartbeat;
import org.breakwater.engine.messages.input.PortInput;
import org.breakwater.engine.reference.Port;
import org.breakwater.ports.fix.codec.FixMessage;
import org.breakwater.ports.fix.codec.SessionFault;
import org.breakwater.ports.fix.codec.Tag;
import org.breakwater.ports.fix.requests.Requests;
import org.breakwater.ports.fix.requests.SeriesFinder;
import org.breakwater.ports.fix.session.Outbox;
import org.breakwater.ports.fix.session.Session;
import org.breakwater.ports.fix.stream.FixStream;
import org.breakwater.ports.gateway.Connection;
import org.breakwater.ports.gateway.Gateway;
import org.breakwater.ports.gateway.Logins;
import org.jspecify.annotations.Nullable;

/** One member port's session: what the session layer accepts, this puts to the engine. */
final class MemberSession implements Session.Application {
    final Logins<FixConnection> logins;
    final Session session;

    private final Requests requests;
    private final Heartbeat heartbeat = new Heartbeat();
    private int lastSubmitted;

    /** The connection that the session has, which is the port's own unless its Logon is being refused. */
    private @Nullable FixConnection attached;

    MemberSession(Gateway gateway, Port port, FixStream stream, SeriesFinder series) {
        logins = new Logins<>(gateway, port);
        requests = new Requests(gateway.reference(), port.venue(), series);
        Session.Settings settings =
                new Session.Settings(port.venue().name(), port.name(), port.number(), Directory.NONE);
        session = new Session(settings, gateway.exchange(), stream, this);
    }

    Outbox attach(FixConnection client, Connection connection, long probeNanos) {
        attached = client;
        return session.attach(connection, probeNanos);
    }

    /** False if the session layer refuses it. */
    boolean logOn(FixMessage logon) {
        boolean mayHaveMissedReports =
                session.sender.endsWithReport() && !logon.isSet(Tag.RESET_SEQ_NUM_FLAG) && !session.needsReset();
        receive(logon);
        // Some engines look for a gap only in the message after the Logon, and should not wait a heartbeat to learn of
        // fills.
        if (mayHaveMissedReports && session.isLoggedOn()) {
            session.sender.sendHeartbeat();
        }
        return session.isLoggedOn();
    }

    /** Whatever the message is, the engine learns that the member was heard. */
    void receive(FixMessage message) {
        lastSubmitted = -1;
        session.receive(message);
        if (session.isLoggedOn() && lastSubmitted != session.expected() - 1) {
            heartbeat.msgSeqNum = session.expected() - 1;
            logins.submit(heartbeat);
        }
    }

    @Override
    public @Nullable SessionFault onMessage(FixMessage message) {
        SessionFault fault = Requests.faultIn(message);
        if (fault == null) {
            PortInput input = requests.translate(message);
            input.msgSeqNum = message.number();
            lastSubmitted = input.msgSeqNum;
            logins.submit(input);
        }
        return fault;
    }

    @Override
    public void onDisconnect() {
        FixConnection leaving = requireNonNull(attached);
        attached = null;
        leaving.onDetached();
    }
}
