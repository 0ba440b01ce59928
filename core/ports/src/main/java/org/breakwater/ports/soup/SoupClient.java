package org.breakwater.ports.soup;

import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.Consumer;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.event.LoggedIn;
import org.breakwater.engine.messages.event.LoggedOff;
import org.breakwater.engine.messages.event.LoginRejected;
import org.breakwater.engine.messages.input.Logout;
import org.breakwater.journal.streams.Cursor;
import org.breakwater.ports.gateway.Connection;
import org.breakwater.ports.gateway.Logins;
import org.breakwater.ports.gateway.PasswordWatch.Admission;
import org.breakwater.ports.wire.MalformedException;
import org.breakwater.sequencer.EngineShare;
import org.jspecify.annotations.Nullable;

/** One SoupBinTCP connection. It reads its port's stream at its own pace, from wherever it asked to begin. */
final class SoupClient implements Connection.Handler, Logins.Client {
    /** How far it may fall behind what has happened since it logged in. */
    static final int MAX_UNREAD_BYTES = 8 << 20;

    private static final int HEAD_BYTES = 3;
    private static final String NOT_AUTHORIZED = "A";
    private static final String SESSION_UNAVAILABLE = "S";

    private final SoupService service;
    private final Connection connection;
    private byte[] packet = {};
    private @Nullable SoupSession port;
    private @Nullable Cursor cursor;

    /** The index in the stream of the next message to send, and of the first that is new since the login. */
    private long next;

    private long firstNew;
    /** Once its session has ended, the index at which it stops. */
    private long end = Long.MAX_VALUE;

    private boolean endOfSession;
    private long bytesBehind;
    private long heartbeatNanos;
    private long lastSent;

    /** Since the last poll. Reading the clock for each message would take longer than sending it. */
    private boolean hasSent;

    SoupClient(SoupService service, Connection connection) {
        this.service = service;
        this.connection = connection;
    }

    @Override
    @SuppressWarnings("ByteBufferBackingArray") // A connection's buffer is a whole array.
    public boolean onBytes(ByteBuffer in) {
        try {
            int length = Soup.nextLength(in);
            if (length > 0) {
                int payload = in.position() + Short.BYTES + 1;
                in.position(payload + length - 1);
                receive((char) in.get(payload - 1), in.array(), payload, length - 1);
            }
            return length > 0;
        } catch (MalformedException e) {
            connection.refuse(String.valueOf(e.getMessage()));
            return false;
        }
    }

    @Override
    public boolean isOpen() {
        return connection.isOpen();
    }

    @Override
    public void chargeTo(EngineShare share) {
        connection.chargeTo(share);
    }

    @Override
    public void onLoggedIn(LoggedIn event) {
        SoupSession port = requireNonNull(this.port);
        port.listener = this;
        cursor = port.stream.newCursor();
        firstNew = port.size;
        next = next < 0 ? firstNew : Math.min(next, firstNew);
        heartbeatNanos = Math.min(Times.SECOND, event.timeout / 4);
        connection.admit(MAX_UNREAD_BYTES);
        byte[] accepted = Soup.accepted(service.session(), next + 1);
        send(Soup.ACCEPTED, accepted, 0, accepted.length);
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

    /** It is hung up on once it has heard what the loss has cost, as after a timeout. */
    @Override
    public void onPasswordEnded(String reason) {
        connection.pause();
        connection.send(Soup.packet(Soup.DEBUG, reason));
    }

    @Override
    public void onDrained() {
        if (port == null || cursor == null) {
            return;
        }
        while (connection.wantsMore() && next < Math.min(end, port.size) && cursor.moveTo(next)) {
            bytesBehind -= next++ >= firstNew ? cursor.length() : 0;
            send(Soup.SEQUENCED, cursor.bytes(), cursor.offset(), cursor.length());
        }
        if (next == end && isOpen()) {
            if (endOfSession) {
                send(Soup.END_OF_SESSION, packet, 0, 0);
            }
            connection.finish();
        }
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

    void onGrown(long bytes) {
        bytesBehind += bytes;
        onDrained();
    }

    void send(char type, byte[] payload, int offset, int length) {
        if (packet.length < HEAD_BYTES + length) {
            packet = new byte[2 * (HEAD_BYTES + length)];
        }
        packet[0] = (byte) ((length + 1) >> 8);
        packet[1] = (byte) (length + 1);
        packet[2] = (byte) type;
        System.arraycopy(payload, offset, packet, HEAD_BYTES, length);
        connection.send(packet, 0, HEAD_BYTES + length);
        hasSent = true;
    }

    /** L8: heartbeats go often enough that a client may hold us to its own timeout. */
    void poll(long nanoTime) {
        // A page that was damaged may have been mended by now.
        onDrained();
        if (!hasSent && service.now() - lastSent >= heartbeatNanos && connection.unsentBytes() == 0) {
            send(Soup.SERVER_HEARTBEAT, packet, 0, 0);
        }
        lastSent = hasSent ? service.now() : lastSent;
        hasSent = false;

        connection.cutOffIfStalled(bytesBehind, nanoTime);
    }

    /** Once it has been sent all that there is so far. The port is free for another login meanwhile. */
    void hangUp(boolean endOfSession) {
        this.endOfSession = endOfSession;
        end = requireNonNull(port).size;
        port.listener = null;
        connection.leave();
        onDrained();
    }

    private void receive(char type, byte[] bytes, int offset, int length) throws MalformedException {
        if (port == null) {
            if (type == Soup.LOGIN) {
                logIn(LoginRequest.read(Arrays.copyOfRange(bytes, offset, offset + length)));
            } else if (type != Soup.DEBUG) {
                throw new MalformedException("a packet of type '" + type + "' came before the Login Request");
            }
            return;
        }
        switch (type) {
            case Soup.UNSEQUENCED -> port.logins.submit(service.requests.translate(port.port, bytes, offset, length));
            case Soup.CLIENT_HEARTBEAT, Soup.DEBUG -> port.logins.submit(service.heartbeat);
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
        SoupSession named = service.named(request.user()).orElse(null);
        if (named == null) {
            reject(NOT_AUTHORIZED, "there is no " + service.protocol() + " port " + request.user());
            return;
        }
        port = named;
        next = request.next() - 1;
        connection.pause();
        Consumer<Admission> admit = admission -> {
            if (request.session().isEmpty() || request.session().equals(service.session())) {
                named.logins.request(this, admission, request.timeoutNanos());
            } else {
                reject(
                        SESSION_UNAVAILABLE,
                        "it asked for session " + request.session() + ", and this is " + service.session());
            }
        };
        service.checkPassword(named.port, request.password(), admit, reason -> reject(NOT_AUTHORIZED, reason));
    }

    private void reject(String code, String reason) {
        connection.send(Soup.packet(Soup.REJECTED, code));
        connection.refuse(reason);
    }
}
