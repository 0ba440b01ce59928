package org.breakwater.ports.gateway;

import java.util.ArrayDeque;
import java.util.Queue;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.LoggedIn;
import org.breakwater.engine.messages.event.LoggedOff;
import org.breakwater.engine.messages.event.LoginRejected;
import org.breakwater.engine.messages.input.Drop;
import org.breakwater.engine.messages.input.Login;
import org.breakwater.engine.messages.input.Logout;
import org.breakwater.engine.messages.input.PortInput;
import org.breakwater.engine.reference.Port;
import org.breakwater.ports.gateway.PasswordWatch.Admission;
import org.breakwater.sequencer.EngineShare;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps one port's connections in step with the engine, which alone decides who is logged in. A connection is the
 * port's only from the journal's {@code loggedIn} to its {@code loggedOff}.
 */
public final class Logins<C extends Logins.Client> {
    /** A connection whose password was right. */
    public interface Client {
        boolean isOpen();

        void chargeTo(EngineShare share);

        void onLoggedIn(LoggedIn event);

        /** If the port has a live session, the answer must not disturb it. */
        void onLoginRejected(LoginRejected event, boolean portIsIdle);

        void onLoggedOff(LoggedOff event);

        /** Its session is over. It tells the member why, and hangs up. */
        void onPasswordEnded(String reason);
    }

    private record Request<C>(C client, Admission admission) {}

    private static final Logger LOG = LoggerFactory.getLogger(Logins.class);

    private final Gateway gateway;
    private final Port port;
    /** The engine answers logins in the order they were sent. */
    private final Queue<Request<C>> waiting = new ArrayDeque<>();

    private @Nullable C current;
    private @Nullable Admission admission;

    public Logins(Gateway gateway, Port port) {
        this.gateway = gateway;
        this.port = port;
    }

    public @Nullable C current() {
        return current;
    }

    public void request(C client, Admission admission, long timeoutNanos) {
        Login login = new Login();
        login.timeout = timeoutNanos;
        waiting.add(new Request<>(client, admission));
        submit(login);
    }

    /** Submits an input as this port's. */
    public void submit(PortInput input) {
        input.port = port.number();
        gateway.submit(input);
    }

    /** Ends a session that has outlived its password. That is a loss, so whoever had it leaves no quotes up. */
    public void poll() {
        C client = current;
        if (client != null && admission != null && admission.hasEnded()) {
            String reason = "the password of " + port.name() + " has been changed or removed";
            LOG.warn("Ending a session: {}", reason);
            dropped(client);
            client.onPasswordEnded(reason);
        }
    }

    /** The client's session has ended without a logout. */
    public void dropped(C client) {
        if (client.equals(current)) {
            current = null;
            Drop drop = new Drop();
            drop.port = port.number();
            gateway.submit(drop);
        }
    }

    /**
     * The client failed its protocol's own checks. It never had a session to lose, so this must not cost the port its
     * orders.
     */
    public void abandoned(C client) {
        if (client.equals(current)) {
            current = null;
            submit(new Logout());
        }
    }

    public void onEvent(Event event) {
        if (event instanceof LoggedIn loggedIn) {
            admit(waiting.poll(), loggedIn);
        } else if (event instanceof LoginRejected rejected && !waiting.isEmpty()) {
            waiting.remove().client().onLoginRejected(rejected, current == null);
        } else if (event instanceof LoggedOff loggedOff && current != null) {
            C leaving = current;
            current = null;
            leaving.onLoggedOff(loggedOff);
        }
    }

    /** The port that a login, its refusal or a logoff is about; {@link Directory#NONE} for any other event. */
    public static int portOf(Event event) {
        return switch (event.type()) {
            case LOGGED_IN -> ((LoggedIn) event).port;
            case LOGIN_REJECTED -> ((LoginRejected) event).port;
            case LOGGED_OFF -> ((LoggedOff) event).port;
            default -> Directory.NONE;
        };
    }

    private void admit(@Nullable Request<C> request, LoggedIn event) {
        if (request == null) {
            current = null;
            return;
        }
        current = request.client();
        admission = request.admission();
        if (current.isOpen()) {
            current.chargeTo(gateway.exchange().shares().of(port.member()));
            current.onLoggedIn(event);
        } else {
            abandoned(current);
        }
    }
}
