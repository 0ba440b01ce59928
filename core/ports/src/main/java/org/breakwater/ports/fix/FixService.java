package org.breakwater.ports.fix;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.agrona.collections.Int2ObjectHashMap;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.reference.Port;
import org.breakwater.ports.gateway.Connection;
import org.breakwater.ports.gateway.Gateway;
import org.breakwater.ports.gateway.Mailbox;
import org.breakwater.ports.gateway.PasswordChecker;
import org.breakwater.ports.gateway.PasswordWatch.Admission;
import org.breakwater.ports.gateway.Service;
import org.jspecify.annotations.Nullable;

/** Every FIX port of an exchange, behind one address. */
public final class FixService implements Service, Mailbox.Reader {
    /** Every connection reads into it, in turn. */
    final PlainMessage plain = new PlainMessage();

    private final Gateway gateway;
    private final PasswordChecker checker;
    private final Mailbox mailbox;
    private final Map<Integer, FixStream> streams;
    /** Each is made at its port's first Logon. */
    private final Int2ObjectHashMap<FixSession> sessions = new Int2ObjectHashMap<>();

    FixService(Gateway gateway, PasswordChecker checker, Mailbox mailbox, Map<Integer, FixStream> streams) {
        this.gateway = gateway;
        this.checker = checker;
        this.mailbox = gateway.read(mailbox);
        this.streams = streams;
        // Before any client in this process, such as the demo's, has dated a message.
        PeerClock.steadyQuickFix();
    }

    public Connection.Handler accept(Connection connection) {
        return new FixClient(this, connection);
    }

    @Override
    public boolean serve() {
        mailbox.deliverTo(this);
        return false;
    }

    @Override
    public void onGrown(int port, long messages, long bytes) {
        FixSession session = sessions.get(port);
        if (session != null) {
            session.layer.onGrown(messages, bytes);
        }
    }

    @Override
    public void onEvent(int port, Event event) {
        FixSession session = sessions.get(port);
        if (session != null) {
            session.logins.onEvent(event);
        }
    }

    @Override
    public void onSignal(int port, int signal) {
        FixSession session = sessions.get(port);
        if (session != null) {
            session.layer.onSentSafe();
        }
    }

    @Override
    public void onOverrun() {
        gateway.cutOffAll();
        sessions.values().forEach(session -> session.layer.onOverrun());
    }

    @Override
    public void poll(long nanoTime) {
        for (FixSession session : sessions.values()) {
            session.logins.poll();
            FixClient client = session.logins.current();
            if (client != null) {
                client.poll(nanoTime);
            }
        }
    }

    @Override
    public void closing(boolean dayHasEnded) {
        clients().forEach(client -> client.logOut("the exchange is stopping"));
    }

    @Nullable
    FixSession find(String portName, String venueName) {
        Port port = gateway.reference().ports.find(portName);
        FixStream stream = port == null ? null : streams.get(port.number());
        if (port == null
                || stream == null
                || !port.isListed()
                || !port.venue().name().equals(venueName)) {
            return null;
        }
        return sessions.computeIfAbsent(port.number(), unused -> new FixSession(gateway, port, stream));
    }

    void checkPassword(String port, String password, Consumer<Admission> admit, Consumer<String> refuse) {
        checker.check(gateway, port, password, admit, refuse);
    }

    private List<FixClient> clients() {
        return sessions.values().stream()
                .map(session -> session.logins.current())
                .filter(Objects::nonNull)
                .toList();
    }
}
