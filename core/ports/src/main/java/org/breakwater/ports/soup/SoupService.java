package org.breakwater.ports.soup;

import java.util.Optional;
import java.util.function.Consumer;
import org.agrona.collections.Int2ObjectHashMap;
import org.breakwater.credentials.Passwords;
import org.breakwater.engine.codec.ReusedBytes;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.input.Heartbeat;
import org.breakwater.engine.reference.Port;
import org.breakwater.ports.gateway.Connection;
import org.breakwater.ports.gateway.Gateway;
import org.breakwater.ports.gateway.Mailbox;
import org.breakwater.ports.gateway.PasswordChecker;
import org.breakwater.ports.gateway.PasswordWatch.Admission;
import org.breakwater.ports.gateway.Service;
import org.jspecify.annotations.Nullable;

/** A SoupBinTCP server for every port of one protocol. */
public final class SoupService implements Service, Mailbox.Reader {
    final SoupRequests requests;
    final Heartbeat heartbeat = new Heartbeat();

    private final Gateway gateway;
    private final PasswordChecker passwords;
    private final SoupPublisher ports;
    private final Int2ObjectHashMap<SoupSession> sessions = new Int2ObjectHashMap<>();

    public SoupService(Gateway gateway, PasswordChecker passwords, SoupPublisher ports, SoupRequests requests) {
        this.gateway = gateway;
        this.passwords = passwords;
        this.ports = ports;
        this.requests = requests;
        gateway.read(ports.mailbox);
    }

    public Connection.Handler accept(Connection connection) {
        return new SoupClient(this, connection);
    }

    @Override
    public boolean serve() {
        ports.mailbox.deliverTo(this);
        return false;
    }

    @Override
    public void poll(long nanoTime) {
        for (SoupSession session : sessions.values()) {
            session.logins.poll();
            if (session.listener != null) {
                session.listener.poll(nanoTime);
            }
        }
    }

    @Override
    public void onGrown(int port, long messages, long bytes) {
        SoupSession session = sessions.get(port);
        if (session != null && messages > session.size) {
            session.size = messages;
            if (session.listener != null) {
                session.listener.onGrown(bytes);
            }
        }
    }

    @Override
    public void onEvent(int port, Event event) {
        SoupSession session = sessions.get(port);
        if (session != null) {
            session.logins.onEvent(event);
        }
    }

    @Override
    public void onMessage(int port, ReusedBytes message) {
        SoupClient client = listenerOf(port);
        if (client != null) {
            client.send(Soup.UNSEQUENCED, message.array(), 0, message.length());
        }
    }

    @Override
    public void onSignal(int port, int signal) {
        SoupClient client = listenerOf(port);
        if (client != null) {
            client.hangUp(signal == SoupPublisher.DAY_ENDED);
        }
    }

    @Override
    public void onOverrun() {
        gateway.cutOffAll();
        sessions.values().forEach(session -> session.size = session.stream.committed());
    }

    /** With no End of Session, since a restart carries the session on. */
    @Override
    public void closing(boolean dayHasEnded) {
        for (SoupSession session : sessions.values()) {
            if (session.listener != null) {
                session.listener.hangUp(false);
            }
        }
    }

    Protocol protocol() {
        return ports.protocol;
    }

    long now() {
        return gateway.exchange().now();
    }

    String session() {
        return gateway.session();
    }

    Optional<SoupSession> named(String user) {
        return ports.named(user)
                .map(port -> sessions.computeIfAbsent(port.port.number(), unused -> new SoupSession(gateway, port)));
    }

    void checkPassword(Port port, String password, Consumer<Admission> admit, Consumer<String> refuse) {
        passwords.check(gateway, port.name(), Passwords.asCompared(protocol(), password), admit, refuse);
    }

    private @Nullable SoupClient listenerOf(int port) {
        SoupSession session = sessions.get(port);
        return session == null ? null : session.listener;
    }
}
