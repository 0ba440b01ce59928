package org.breakwater.ports.soup;

import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.util.Locale;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.event.LoggedIn;
import org.breakwater.engine.messages.event.LoggedOff;
import org.breakwater.engine.messages.event.LoginRejected;
import org.breakwater.engine.messages.input.Heartbeat;
import org.breakwater.engine.messages.input.Logout;
import org.breakwater.ports.gateway.Connection;
import org.breakwater.ports.gateway.Logins;
import org.breakwater.ports.wire.MalformedException;
import org.jspecify.annotations.Nullable;

/** One SoupBinTCP connection. It reads its port's stream at its own pace, from wherever it asked to begin. */
final class SoupClient implements Connection.Handler, Logins.Client {
    /** How far it may fall behind what has happened since it logged in. */
    static final int MAX_UNREAD_BYTES = 8 << 20;

    private static final int WINDOW_BYTES = 64 << 10;
    private static final String NOT_AUTHORIZED = "A";
    private static final String SESSION_UNAVAILABLE = "S";

    private final SoupService service;
    private final Connection connection;
    private @Nullable SoupPort port;

    /** The index in the stream of the next message to send, and of the first that is new since the login. */
    private long next;

    private long firstNew;
    private long bytesBehind;
    private long heartbeatNanos;
    private long lastSent;

    SoupClient(SoupService service, Connection connection) {
        this.service = service;
        this.connection = connection;
    }

    @Override
    public boolean onBytes(ByteBuffer in) {
        if (in.remaining() < Short.BYTES) {
            return false;
        }
        int length = Short.toUnsignedInt(in.getShort(in.position()));
        if (length == 0 || length > Soup.MAX_PACKET_BYTES) {
            connection.refuse("a packet's length is " + length + ", and must be from 1 to " + Soup.MAX_PACKET_BYTES);
            return false;
        }
        if (in.remaining() < Short.BYTES + length) {
            return false;
        }
        char type = (char) in.position(in.position() + Short.BYTES).get();
        byte[] payload = new byte[length - 1];
        in.get(payload);
        try {
            receive(type, payload);
        } catch (MalformedException e) {
            connection.refuse(String.valueOf(e.getMessage()));
        }
        return true;
    }

    @Override
    public boolean isOpen() {
        return connection.isOpen();
    }

    @Override
    public void onLoggedIn(LoggedIn event) {
        SoupPort port = requireNonNull(this.port);
        port.listener = this;
        firstNew = port.stream.size();
        next = next < 0 ? firstNew : Math.min(next, firstNew);
        heartbeatNanos = Math.min(Times.SECOND, event.timeout / 4);
        connection.admit(MAX_UNREAD_BYTES);
        send(Soup.packet(Soup.ACCEPTED, String.format(Locale.ROOT, "%10s%20d", service.session(), next + 1)));
        onDrained();
        connection.resume();
    }

    @Override
    public void onLoginRejected(LoginRejected event, boolean portIsIdle) {
        String reason = event.text.isEmpty() ? event.reason.meaning() : event.text;
        connection.send(Soup.packet(Soup.REJECTED, SESSION_UNAVAILABLE));
        connection.send(Soup.packet(Soup.DEBUG, reason));
        connection.refuse(reason);
    }

    @Override
    public void onLoggedOff(LoggedOff event) {
        connection.pause();
    }

    @Override
    public void onDrained() {
        pump(WINDOW_BYTES);
    }

    @Override
    public void onClosed() {
        if (port != null) {
            port.logins.dropped(this);
            if (equals(port.listener)) {
                port.listener = null;
            }
        }
    }

    void onAppended(int length) {
        bytesBehind += length;
        if (bytesBehind > MAX_UNREAD_BYTES) {
            connection.cutOff();
        }
        onDrained();
    }

    void sendUnsequenced(byte[] message) {
        send(Soup.packet(Soup.UNSEQUENCED, message));
    }

    /** L8: often enough that a client may hold us to its own timeout. */
    void keepAlive(long nanoTime) {
        if (nanoTime - lastSent >= heartbeatNanos && connection.unsentBytes() == 0) {
            send(Soup.packet(Soup.SERVER_HEARTBEAT, ""));
        }
    }

    void hangUp(boolean endOfSession) {
        pump(MAX_UNREAD_BYTES / 2);
        if (endOfSession && next == requireNonNull(port).stream.size()) {
            send(Soup.packet(Soup.END_OF_SESSION, ""));
        }
        requireNonNull(port).listener = null;
        connection.finish();
    }

    private void pump(int windowBytes) {
        while (port != null
                && equals(port.listener)
                && isOpen()
                && next < port.stream.size()
                && connection.unsentBytes() < windowBytes) {
            byte[] packet = port.stream.get(next);
            bytesBehind -= next++ >= firstNew ? packet.length : 0;
            send(packet);
        }
    }

    private void receive(char type, byte[] payload) throws MalformedException {
        if (port == null) {
            if (type == Soup.LOGIN) {
                logIn(LoginRequest.read(payload));
            } else if (type != Soup.DEBUG) {
                throw new MalformedException("a packet of type '" + type + "' came before the Login Request");
            }
            return;
        }
        switch (type) {
            case Soup.UNSEQUENCED -> port.logins.submit(service.protocol.translate(port.port, payload));
            case Soup.CLIENT_HEARTBEAT, Soup.DEBUG -> port.logins.submit(new Heartbeat());
            case Soup.LOGOUT -> {
                connection.pause();
                port.logins.submit(new Logout());
            }
            default ->
                throw new MalformedException(
                        "a packet of type '" + type + "' is not one that a logged-in client sends");
        }
    }

    private void logIn(LoginRequest request) {
        SoupPort named = service.ports.named(request.user()).orElse(null);
        if (named == null) {
            reject(NOT_AUTHORIZED, "there is no " + service.ports.protocol() + " port " + request.user());
            return;
        }
        port = named;
        next = request.next() - 1;
        connection.pause();
        Runnable admit = () -> {
            if (request.session().isEmpty() || request.session().equals(service.session())) {
                named.logins.request(this, request.timeoutNanos());
            } else {
                reject(
                        SESSION_UNAVAILABLE,
                        "it asked for session " + request.session() + ", and this is " + service.session());
            }
        };
        service.checkPassword(named, request.password(), admit, reason -> reject(NOT_AUTHORIZED, reason));
    }

    private void reject(String code, String reason) {
        connection.send(Soup.packet(Soup.REJECTED, code));
        connection.refuse(reason);
    }

    private void send(byte[] packet) {
        lastSent = System.nanoTime();
        connection.send(packet);
    }
}
