package org.breakwater.engine.sessions;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.breakwater.engine.matching.Reports;
import org.breakwater.engine.messages.LogoffReason;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.RejectReason;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.event.EventSink;
import org.breakwater.engine.messages.event.LoggedIn;
import org.breakwater.engine.messages.event.LoggedOff;
import org.breakwater.engine.messages.event.LoginRejected;
import org.breakwater.engine.messages.event.TimeoutSet;
import org.breakwater.engine.messages.input.Drop;
import org.breakwater.engine.messages.input.Login;
import org.breakwater.engine.messages.input.SetTimeout;
import org.breakwater.engine.messages.saved.Saved;
import org.breakwater.engine.messages.saved.SavedSession;
import org.breakwater.engine.protections.LossOfCommunication;
import org.breakwater.engine.protections.Timeouts;
import org.breakwater.engine.reference.ByNumber;
import org.breakwater.engine.reference.Identifier;
import org.breakwater.engine.reference.OptionClass;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.engine.reference.Venue;
import org.breakwater.engine.snapshot.Snapshot;
import org.breakwater.engine.timers.Clock;
import org.jspecify.annotations.Nullable;

/** Logins, timeouts and logoffs. These timers are the only ones that log a member off. */
public final class Sessions {
    public final CarriedReports carried = new CarriedReports();

    private final ReferenceData reference;
    private final Clock clock;
    private final LossOfCommunication loss;
    private final Reports reports;
    private final EventSink events;
    private final LastHeard heard = new LastHeard();
    private final ByNumber<Port, Session> sessions =
            new ByNumber<>(port -> new Session(port, heard, silent -> logOff(silent, LogoffReason.TIMEOUT)));

    public Sessions(ReferenceData reference, Clock clock, LossOfCommunication loss, Reports reports, EventSink events) {
        this.reference = reference;
        this.clock = clock;
        this.loss = loss;
        this.reports = reports;
        this.events = events;
    }

    /** Notes a message from a port. Null if it needs a live session, and has none. */
    public @Nullable Port hear(int number) {
        Port live = heard.portIfLive(number);
        if (live != null) {
            heard.hear(number, clock.now());
            return live;
        }
        Port port = reference.ports.listed(number);
        return port != null && port.protocol() == Protocol.TICKET ? port : null;
    }

    public Session of(Port port) {
        return sessions.of(port);
    }

    public boolean isLive(Port port) {
        return sessions.of(port).isLive();
    }

    /** Which quotes on a venue have a live SQF session, whose loss would remove them. */
    public BiPredicate<Identifier, OptionClass> watchedOn(Venue venue) {
        List<Port> watchers = new ArrayList<>();
        sessions.forEach(session -> {
            if (session.isLive()
                    && session.port.protocol() == Protocol.SQF
                    && session.port.venue().equals(venue)) {
                watchers.add(session.port);
            }
        });
        return (badge, underlying) ->
                watchers.stream().anyMatch(port -> port.actsFor(badge) && port.covers(underlying));
    }

    /**
     * A timeout that the login gives lasts for that session, and ends an operator's. One that is out of range is
     * refused, and so is a second login on a live port (L5, L6, L14 and L16).
     */
    public void login(Login login) {
        Port port = connectable(login.port);
        if (port == null || isLive(port)) {
            refuse(login, port == null ? RejectReason.UNKNOWN_PORT : RejectReason.ALREADY_LOGGED_IN, "");
            return;
        }
        Timeouts timeouts = Timeouts.of(port.protocol());
        Session session = sessions.of(port);
        if (!LossOfCommunication.mayHaveOwnTimeout(port)) {
            begin(session, timeouts.usual());
        } else if (login.timeout == Times.NONE) {
            begin(session, session.standingTimeout == Times.NONE ? timeouts.usual() : session.standingTimeout);
        } else if (timeouts.allows(login.timeout)) {
            session.standingTimeout = Times.NONE;
            begin(session, login.timeout);
        } else {
            refuse(login, RejectReason.BAD_TIMEOUT, timeouts.range());
        }
    }

    /** An operator's timeout starts with the port's next session (L6, L14 and L16). */
    public void setTimeout(SetTimeout request) {
        Port port = connectable(request.port);
        if (port == null) {
            reports.rejected(request.port, RejectReason.UNKNOWN_PORT, "");
        } else if (!Timeouts.of(port.protocol()).allows(request.timeout)) {
            reports.rejected(
                    request.port,
                    RejectReason.BAD_TIMEOUT,
                    Timeouts.of(port.protocol()).range());
        } else if (!LossOfCommunication.mayHaveOwnTimeout(port)) {
            reports.rejected(
                    request.port,
                    RejectReason.NOT_PERMITTED,
                    "on this venue only a port with removal may have a timeout of its own");
        } else if (request.operator.isBlank()) {
            reports.rejected(request.port, RejectReason.BAD_REQUEST, "the operator must be named");
        } else {
            sessions.of(port).standingTimeout = request.timeout;
            TimeoutSet set = new TimeoutSet();
            set.port = request.port;
            set.timeout = request.timeout;
            events.onEvent(set);
        }
    }

    /** L11. A socket may close after its session has ended, which changes nothing. */
    public void drop(Drop drop) {
        Port port = reference.ports.find(drop.port);
        if (port != null && isLive(port)) {
            logOff(port, LogoffReason.DROPPED);
        }
    }

    /** Ends a live session. Every way but a logout and the day's end is a loss. */
    public void logOff(Port port, LogoffReason reason) {
        Session session = sessions.of(port);
        if (!session.isLive()) {
            return;
        }
        heard.set(port, false, session.lastHeard());
        clock.stop(session);
        LoggedOff loggedOff = new LoggedOff();
        loggedOff.port = port.number();
        loggedOff.reason = reason;
        loggedOff.lastHeard = session.lastHeard();
        events.onEvent(loggedOff);
        if (!reason.isLoss()) {
            loss.onLogout(port, watchedOn(port.venue()));
        } else {
            loss.onLoss(port);
        }
    }

    public void logOffAll(Predicate<Port> which, LogoffReason reason) {
        sessions.forEach(session -> {
            if (session.isLive() && which.test(session.port)) {
                logOff(session.port, reason);
            }
        });
    }

    public void joinTo(Snapshot snapshot) {
        snapshot.whole(this::save);
        snapshot.whole(out -> carried.all().forEach(out));
        snapshot.restores(SavedSession.class, this::restore);
    }

    private void save(Consumer<Saved> out) {
        SavedSession saved = new SavedSession();
        sessions.forEach(session -> {
            if (session.isLive() || session.standingTimeout != Times.NONE) {
                saved.port = session.port.number();
                saved.standingTimeout = session.standingTimeout;
                saved.lastHeard = session.isLive() ? session.lastHeard() : Times.NONE;
                saved.timeout = session.isLive() ? session.timeout : Times.NONE;
                out.accept(saved);
            }
        });
    }

    private void restore(SavedSession saved) {
        if (saved.carried.length > 0) {
            carried.add(saved.port, saved.carried);
            return;
        }
        Session session = sessions.of(reference.ports.get(saved.port));
        session.standingTimeout = saved.standingTimeout;
        heard.set(session.port, saved.lastHeard != Times.NONE, saved.lastHeard);
        session.timeout = saved.timeout;
        if (session.isLive()) {
            clock.start(session);
        }
    }

    private @Nullable Port connectable(int number) {
        Port port = reference.ports.listed(number);
        return port == null || port.protocol() == Protocol.TICKET ? null : port;
    }

    private void begin(Session session, long timeout) {
        heard.set(session.port, true, clock.now());
        session.timeout = timeout;
        clock.start(session);
        LoggedIn loggedIn = new LoggedIn();
        loggedIn.port = session.port.number();
        loggedIn.timeout = timeout;
        events.onEvent(loggedIn);
    }

    private void refuse(Login login, RejectReason reason, String text) {
        LoginRejected rejected = new LoginRejected();
        rejected.port = login.port;
        rejected.reason = reason;
        rejected.text = text;
        events.onEvent(rejected);
    }
}
