package org.breakwater.engine.sessions;

import java.util.function.Predicate;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.codec.Saved;
import org.breakwater.engine.messages.LogoffReason;
import org.breakwater.engine.messages.RejectReason;
import org.breakwater.engine.messages.event.EventSink;
import org.breakwater.engine.messages.event.LoggedIn;
import org.breakwater.engine.messages.event.LoggedOff;
import org.breakwater.engine.messages.event.LoginRejected;
import org.breakwater.engine.messages.input.Login;
import org.breakwater.engine.reference.ByNumber;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.engine.timers.Clock;
import org.jspecify.annotations.Nullable;

/** Logins and logoffs. */
public final class Sessions {
    private static final class Session {
        final Port port;
        boolean live;
        long lastHeard;

        Session(Port port) {
            this.port = port;
        }
    }

    private final ReferenceData reference;
    private final Clock clock;
    private final EventSink events;
    private final ByNumber<Port, Session> sessions = new ByNumber<>(Session::new);
    private final LoggedIn loggedIn = new LoggedIn();
    private final LoginRejected loginRejected = new LoginRejected();
    private final LoggedOff loggedOff = new LoggedOff();

    public Sessions(ReferenceData reference, Clock clock, EventSink events) {
        this.reference = reference;
        this.clock = clock;
        this.events = events;
    }

    /** Notes a message from a port. Null if it has no live session. */
    public @Nullable Port hear(int number) {
        Port port = reference.ports.find(number);
        if (port == null) {
            return null;
        }
        Session session = sessions.of(port);
        if (!session.live) {
            return null;
        }
        session.lastHeard = clock.now();
        return port;
    }

    public boolean isLive(Port port) {
        return sessions.of(port).live;
    }

    public void login(Login login) {
        Port port = reference.ports.listed(login.port);
        if (port == null) {
            refuse(login, RejectReason.UNKNOWN_PORT, "");
        } else if (isLive(port)) {
            refuse(login, RejectReason.ALREADY_LOGGED_IN, "");
        } else {
            Session session = sessions.of(port);
            session.live = true;
            session.lastHeard = clock.now();
            loggedIn.port = login.port;
            events.onEvent(loggedIn);
        }
    }

    /** Ends the port's session, if it has one. */
    public void logOff(int number, LogoffReason reason) {
        Port port = reference.ports.find(number);
        if (port != null && isLive(port)) {
            Session session = sessions.of(port);
            session.live = false;
            loggedOff.port = number;
            loggedOff.reason = reason;
            loggedOff.lastHeard = session.lastHeard;
            events.onEvent(loggedOff);
        }
    }

    public void logOffAll(Predicate<Port> which, LogoffReason reason) {
        sessions.forEach(session -> {
            if (which.test(session.port)) {
                logOff(session.port.number(), reason);
            }
        });
    }

    public void save(Encoder out) {
        sessions.forEach(session -> {
            if (session.live) {
                out.begin(Saved.SESSION.code());
                out.put(session.port.number()).put(session.lastHeard).end();
            }
        });
    }

    public void restore(Decoder in) {
        Session session = sessions.of(reference.ports.get(in.takeInt()));
        session.live = true;
        session.lastHeard = in.take();
    }

    private void refuse(Login login, RejectReason reason, String text) {
        loginRejected.port = login.port;
        loginRejected.reason = reason;
        loginRejected.text = text;
        events.onEvent(loginRejected);
    }
}
