package org.breakwater.ports.soup;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.breakwater.credentials.Passwords;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.EventSink;
import org.breakwater.engine.messages.event.LoggedOff;
import org.breakwater.engine.messages.input.DefinePort;
import org.breakwater.engine.messages.input.EndDay;
import org.breakwater.ports.gateway.Connection;
import org.breakwater.ports.gateway.Doorkeeper;
import org.breakwater.ports.gateway.Gateway;
import org.breakwater.ports.gateway.Logins;
import org.breakwater.ports.gateway.Service;
import org.breakwater.sequencer.DayReader;

/** A SoupBinTCP server for every port of one protocol. */
public final class SoupService implements Service {
    final SoupPorts ports;
    final SoupProtocol protocol;

    private final Gateway gateway;
    private final Doorkeeper doorkeeper;
    private final List<SoupPort> loggedOff = new ArrayList<>();
    private final EventSink dispatch = this::onEvent;

    public SoupService(Gateway gateway, Doorkeeper doorkeeper, SoupPorts ports, SoupProtocol protocol) {
        this.gateway = gateway;
        this.doorkeeper = doorkeeper;
        this.ports = ports;
        this.protocol = protocol;
        gateway.reference().ports.all().forEach(ports::open);
    }

    public Connection.Handler accept(Connection connection) {
        return new SoupClient(this, connection);
    }

    @Override
    public void follow(DayReader entry) {
        protocol.beginEntry();
        if (entry.input() instanceof DefinePort definition) {
            Optional.ofNullable(entry.reference().ports.find(definition.name)).ifPresent(ports::open);
        }
        entry.forEachEvent(dispatch);
        protocol.endOfEntry();
        for (SoupPort port : loggedOff) {
            port.subscription = null;
            if (port.listener != null) {
                port.listener.hangUp(entry.input() instanceof EndDay);
            }
        }
        loggedOff.clear();
    }

    @Override
    public void poll(long nanoTime) {
        for (SoupPort port : ports.all()) {
            if (port.listener != null) {
                port.listener.keepAlive(nanoTime);
            }
        }
    }

    /** There is no End of Session, since the session goes on after a restart. */
    @Override
    public void closing() {}

    String session() {
        return gateway.day();
    }

    void checkPassword(SoupPort port, String password, Runnable admit, Consumer<String> refuse) {
        doorkeeper.check(gateway, port.port.name(), Passwords.asCompared(ports.protocol(), password), admit, refuse);
    }

    private void onEvent(Event event) {
        SoupPort port = ports.find(Logins.portOf(event));
        if (port == null) {
            protocol.onEvent(event);
            return;
        }
        port.logins.onEvent(event);
        if (event instanceof LoggedOff) {
            loggedOff.add(port);
        }
    }
}
