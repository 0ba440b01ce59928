package org.breakwater.ports.feeds;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.agrona.CloseHelper;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.ports.gateway.Connection;
import org.breakwater.ports.soup.LoginRequest;
import org.breakwater.ports.soup.Soup;
import org.breakwater.ports.wire.MalformedException;
import org.breakwater.ports.wire.MessageWriter;
import org.jspecify.annotations.Nullable;

/**
 * One connection to a Glimpse. It is sent the day's system events, the directory and the states, then the books, and
 * then the end.
 */
final class GlimpseClient implements Connection.Handler {
    private static final int WINDOW_BYTES = 256 << 10;

    /** For one that neither reads nor sends. */
    private static final long PATIENCE_NANOS = 15 * Times.SECOND;

    /** A client that reads under about a megabyte a second gives up its place to one that waits. */
    private static final long NANOS_PER_BYTE = 1_000;

    /** How long it may pause, since a socket takes bytes in bursts. */
    private static final long GRACE_NANOS = 2 * Times.SECOND;

    private enum State {
        CONNECTED,
        WAITING,
        LOGGED_IN,
        DISMISSED
    }

    private final GlimpseService service;
    private final Connection connection;
    private final ReferenceData reference;
    private @Nullable Glimpse glimpse;
    private Iterator<byte[]> introduction = Collections.emptyIterator();
    private long position;
    private State state = State.CONNECTED;
    private long slowAfter;
    private long lastHeard;
    private long lastSent;

    GlimpseClient(GlimpseService service, Connection connection, ReferenceData reference) {
        this.service = service;
        this.connection = connection;
        this.reference = reference;
    }

    @Override
    public boolean onBytes(ByteBuffer in) {
        try {
            byte[] packet = new byte[Soup.nextLength(in)];
            if (packet.length > 0) {
                in.position(in.position() + Short.BYTES).get(packet);
                lastHeard = System.nanoTime();
                receive((char) packet[0], Arrays.copyOfRange(packet, 1, packet.length));
            }
            return packet.length > 0;
        } catch (MalformedException e) {
            connection.refuse(String.valueOf(e.getMessage()));
            return false;
        }
    }

    @Override
    public void onDrained() {
        try {
            while (glimpse != null
                    && connection.isOpen()
                    && connection.unsentBytes() < WINDOW_BYTES
                    && sendMore(glimpse)) {
                lastSent = System.nanoTime();
                lastHeard = lastSent;
            }
            if (isReading() && connection.unsentBytes() < WINDOW_BYTES) {
                // It is waiting for us.
                slowAfter = System.nanoTime() + GRACE_NANOS;
            }
        } catch (IOException e) {
            connection.refuse("its snapshot failed: " + e.getMessage());
        }
    }

    @Override
    public void onClosed() {
        release();
        service.forget(this);
    }

    boolean isReading() {
        return glimpse != null;
    }

    boolean isWaiting() {
        return state == State.WAITING && connection.isOpen();
    }

    boolean isLingering() {
        return state == State.LOGGED_IN && glimpse == null;
    }

    boolean isSlow(long nanoTime) {
        return isReading() && nanoTime - slowAfter > 0;
    }

    /** Accepts its login, now that it has a place. */
    void begin(long nanoTime) {
        try {
            glimpse = service.begin();
            introduction = introductionTo(glimpse.moment);
            state = State.LOGGED_IN;
            lastHeard = nanoTime;
            slowAfter = nanoTime + GRACE_NANOS;
            connection.admit(4 * WINDOW_BYTES);
            connection.send(Soup.packet(Soup.ACCEPTED, Soup.accepted(service.session(), 1)));
        } catch (IOException e) {
            reject(String.valueOf(e.getMessage()));
        }
    }

    void dismiss(String reason) {
        state = State.DISMISSED;
        release();
        connection.refuse(reason);
    }

    void poll(long nanoTime) {
        boolean loggedIn = state == State.LOGGED_IN;
        if (loggedIn && nanoTime - lastHeard > PATIENCE_NANOS) {
            dismiss("it has neither read nor sent anything for 15s");
        } else if (loggedIn && glimpse == null && nanoTime - lastSent > Times.SECOND) {
            lastSent = nanoTime;
            connection.send(Soup.packet(Soup.SERVER_HEARTBEAT, ""));
        }
    }

    private void receive(char type, byte[] payload) throws MalformedException {
        if (type == Soup.LOGIN && state == State.CONNECTED) {
            logIn(LoginRequest.read(payload));
        } else if (type == Soup.LOGOUT) {
            connection.finish();
        } else if (type != Soup.DEBUG && (type != Soup.CLIENT_HEARTBEAT || state == State.CONNECTED)) {
            throw new MalformedException("a Glimpse takes a Login Request, and then only heartbeats");
        }
    }

    private void logIn(LoginRequest request) {
        if (request.session().isEmpty() || request.session().equals(service.session())) {
            state = State.WAITING;
            service.giveTurns(System.nanoTime());
        } else {
            reject("it asked for session " + request.session() + ", and this is " + service.session());
        }
    }

    private void reject(String reason) {
        connection.send(Soup.packet(Soup.REJECTED, "S"));
        dismiss(reason);
    }

    /** False if there is nothing to send yet. */
    private boolean sendMore(Glimpse glimpse) throws IOException {
        if (glimpse.givenUp) {
            throw new IOException("it could not be written to disk");
        }
        if (introduction.hasNext()) {
            send(Soup.packet(Soup.SEQUENCED, introduction.next()));
        } else if (position < glimpse.length) {
            ByteBuffer part = ByteBuffer.allocate((int) Math.min(WINDOW_BYTES, glimpse.length - position));
            position += glimpse.file.read(part, position);
            send(Arrays.copyOf(part.array(), part.position()));
        } else if (service.isWhole(glimpse)) {
            connection.send(Soup.packet(Soup.SEQUENCED, String.format(Locale.ROOT, "M%20d", glimpse.next)));
            release();
        } else {
            return false;
        }
        return true;
    }

    private void send(byte[] bytes) {
        connection.send(bytes);
        long now = System.nanoTime();
        slowAfter = now + Math.min(GRACE_NANOS, slowAfter - now + bytes.length * NANOS_PER_BYTE);
    }

    private Iterator<byte[]> introductionTo(Glimpse.Moment moment) {
        FeedWriter out = new FeedWriter(moment::timestamp);
        Supplier<IntStream> listed = () -> IntStream.rangeClosed(1, moment.series())
                .filter(series -> moment.states().apply(series) != null);
        Stream<MessageWriter> events = moment.systemEvents().chars().mapToObj(code -> out.systemEvent((char) code));
        Stream<MessageWriter> directory = listed.get()
                .mapToObj(reference.series::find)
                .filter(Objects::nonNull)
                .map(out::directory);
        Stream<MessageWriter> states = listed.get()
                .mapToObj(series ->
                        out.tradingAction(series, requireNonNull(moment.states().apply(series))));
        return Stream.concat(events, Stream.concat(directory, states))
                .map(MessageWriter::toByteArray)
                .iterator();
    }

    private void release() {
        if (glimpse != null) {
            glimpse.givenUp = true;
            CloseHelper.quietClose(glimpse.file);
            glimpse = null;
        }
    }
}
