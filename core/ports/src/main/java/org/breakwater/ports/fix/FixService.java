package org.breakwater.ports.fix;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.agrona.collections.Int2ObjectHashMap;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.input.FixSent;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.PortInput;
import org.breakwater.engine.reference.Port;
import org.breakwater.ports.gateway.Connection;
import org.breakwater.ports.gateway.Doorkeeper;
import org.breakwater.ports.gateway.Gateway;
import org.breakwater.ports.gateway.Logins;
import org.breakwater.ports.gateway.Service;
import org.breakwater.sequencer.DayReader;
import org.jspecify.annotations.Nullable;

/** Every FIX port of an exchange, behind one address. */
public final class FixService implements Service {
    private final Gateway gateway;
    private final Doorkeeper doorkeeper;
    private final Int2ObjectHashMap<FixSession> sessions = new Int2ObjectHashMap<>();
    private final FixReports reports;

    public FixService(Gateway gateway, Doorkeeper doorkeeper) {
        this.gateway = gateway;
        this.doorkeeper = doorkeeper;
        this.reports = new FixReports(gateway.journal(), this::sessionOf);
    }

    public Connection.Handler accept(Connection connection) {
        return new FixClient(this, connection);
    }

    @Override
    public void follow(DayReader entry) {
        Input input = entry.input();
        FixSession sender = sessionOf(
                input instanceof FixSent sent
                        ? sent.port
                        : input instanceof PortInput request ? request.port : Directory.NONE);
        if (sender != null) {
            sender.follow(input);
        }
        entry.forEachEvent(event -> {
            FixSession session = sessionOf(Logins.portOf(event));
            if (session != null) {
                session.logins.onEvent(event);
            } else {
                reports.onEvent(event);
            }
        });
    }

    @Override
    public void poll(long nanoTime) {
        clients().forEach(client -> client.poll(nanoTime));
    }

    @Override
    public void closing() {
        clients().forEach(client -> client.logOut("the exchange is stopping"));
    }

    @Nullable
    FixSession find(String portName, String venueName) {
        Port port = gateway.reference().ports.find(portName);
        return port != null && port.isListed() && port.venue().name().equals(venueName)
                ? sessionOf(port.number())
                : null;
    }

    void checkPassword(String port, String password, Runnable admit, Consumer<String> refuse) {
        doorkeeper.check(gateway, port, password, admit, refuse);
    }

    private List<FixClient> clients() {
        return sessions.values().stream()
                .map(session -> session.logins.current())
                .filter(Objects::nonNull)
                .toList();
    }

    /** Null unless it is a FIX port. */
    private @Nullable FixSession sessionOf(int number) {
        Port port = gateway.reference().ports.find(number);
        if (port == null || port.protocol() != Protocol.FIX) {
            return null;
        }
        return sessions.computeIfAbsent(number, unused -> new FixSession(gateway, port));
    }
}
