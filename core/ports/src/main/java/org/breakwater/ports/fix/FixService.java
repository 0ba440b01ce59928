package org.breakwater.ports.fix;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.agrona.collections.Int2ObjectHashMap;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.reference.Port;
import org.breakwater.ports.fix.codec.FixParser;
import org.breakwater.ports.fix.reports.FixPublisher;
import org.breakwater.ports.fix.requests.SeriesFinder;
import org.breakwater.ports.fix.stream.FixStream;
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
    final FixParser parser = new FixParser();

    private final Gateway gateway;
    private final PasswordChecker checker;
    private final Mailbox mailbox;
    private final Map<Integer, FixStream> streams;
    private final SeriesFinder series;
    /** Each is made at its port's first Logon. */
    private final Int2ObjectHashMap<MemberSession> sessions = new Int2ObjectHashMap<>();

    public FixService(Gateway gateway, PasswordChecker checker, FixPublisher publisher) {
        this.gateway = gateway;
        this.checker = checker;
        mailbox = gateway.read(publisher.mailbox);
        streams = publisher.streams();
        series = new SeriesFinder(gateway.reference());
    }

    public Connection.Handler accept(Connection connection) {
        return new FixConnection(this, connection);
    }

    @Override
    public boolean serve() {
        mailbox.deliverTo(this);
        return false;
    }

    @Override
    public void onGrown(int port, long messages, long bytes) {
        MemberSession member = sessions.get(port);
        if (member != null) {
            member.session.sender.onGrown(messages, bytes);
        }
    }

    @Override
    public void onEvent(int port, Event event) {
        MemberSession member = sessions.get(port);
        if (member != null) {
            member.logins.onEvent(event);
        }
    }

    @Override
    public void onSignal(int port, int signal) {
        MemberSession member = sessions.get(port);
        if (member != null) {
            member.session.sender.onSentSafe();
        }
    }

    @Override
    public void onOverrun() {
        gateway.cutOffAll();
        sessions.values().forEach(member -> member.session.sender.onOverrun());
    }

    @Override
    public void poll(long nanoTime) {
        for (MemberSession member : sessions.values()) {
            member.logins.poll();
            FixConnection client = member.logins.current();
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
    MemberSession find(String portName, String venueName) {
        Port port = gateway.reference().ports.find(portName);
        FixStream stream = port == null ? null : streams.get(port.number());
        if (port == null
                || stream == null
                || !port.isListed()
                || !port.venue().name().equals(venueName)) {
            return null;
        }
        return sessions.computeIfAbsent(port.number(), unused -> new MemberSession(gateway, port, stream, series));
    }

    void checkPassword(String port, String password, Consumer<Admission> admit, Consumer<String> refuse) {
        checker.check(gateway, port, password, admit, refuse);
    }

    private List<FixConnection> clients() {
        return sessions.values().stream()
                .map(member -> member.logins.current())
                .filter(Objects::nonNull)
                .toList();
    }
}
