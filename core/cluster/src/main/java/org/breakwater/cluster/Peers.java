package org.breakwater.cluster;

import static java.util.Objects.requireNonNull;

import io.aeron.Publication;
import io.aeron.Subscription;
import io.aeron.exceptions.AeronException;
import io.aeron.logbuffer.Header;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;
import org.agrona.io.DirectBufferInputStream;
import org.breakwater.engine.messages.Times;
import org.breakwater.journal.copy.Tip;

/**
 * What the nodes say to each other outside of Aeron's consensus, on a stream of their own to each archive's port. A
 * message is a byte for its kind, and then its fields. One of an unknown kind is ignored, and release 1 neither sends
 * nor hears any.
 */
final class Peers implements AutoCloseable {
    private static final int STREAM = 900;
    private static final int ANNOUNCEMENT = 1;
    private static final int REQUEST = 2;
    private static final long INTERVAL_NANOS = 100 * Times.MILLISECOND;

    /** Asks for all that a journal with this tip lacks, to be sent to a channel. */
    record Request(int node, String channel, Tip tip) {}

    private record Heard(Announcement announcement, long nanoTime) {}

    private interface Body {
        void write(DataOutputStream out) throws IOException;
    }

    private final Driver driver;
    private final Supplier<Announcement> own;
    private final Consumer<Request> onRequest;
    private final Subscription subscription;
    private final Map<Integer, Publication> others = new HashMap<>();
    private final Map<Integer, Heard> heard = new ConcurrentHashMap<>();
    private final Thread thread = new Thread(this::run, "breakwater-peers");
    private volatile boolean closed;

    Peers(Driver driver, Supplier<Announcement> own, Consumer<Request> onRequest) {
        this.driver = driver;
        this.own = own;
        this.onRequest = onRequest;
        subscription = driver.aeron.addSubscription(driver.cluster.archiveChannel(driver.node), STREAM);
        driver.cluster.nodes().keySet().stream()
                .filter(node -> node != driver.node)
                .forEach(node ->
                        others.put(node, driver.aeron.addPublication(driver.cluster.archiveChannel(node), STREAM)));
        thread.start();
    }

    /** The latest from each node that has been heard in this time. */
    List<Announcement> heardWithin(Duration time) {
        return heard.values().stream()
                .filter(each -> System.nanoTime() - each.nanoTime < time.toNanos())
                .map(Heard::announcement)
                .toList();
    }

    /** It may be lost. */
    void request(int peer, Request request) {
        send(requireNonNull(others.get(peer)), REQUEST, out -> {
            out.writeInt(request.node);
            out.writeUTF(request.channel);
            request.tip.write(out);
        });
    }

    @Override
    public void close() {
        closed = true;
        Threads.stop(thread);
    }

    private void run() {
        try {
            while (!closed) {
                while (subscription.poll(this::onMessage, 100) > 0) {}
                Announcement now = own.get();
                others.values().forEach(peer -> send(peer, ANNOUNCEMENT, now::write));
                LockSupport.parkNanos(INTERVAL_NANOS);
            }
        } catch (AeronException e) {
            driver.onError(e);
            driver.terminate();
        }
    }

    private void onMessage(DirectBuffer buffer, int offset, int length, Header header) {
        try (DataInputStream in = new DataInputStream(new DirectBufferInputStream(buffer, offset, length))) {
            switch (in.readByte()) {
                case ANNOUNCEMENT -> {
                    Announcement announcement = Announcement.read(in);
                    heard.put(announcement.node(), new Heard(announcement, System.nanoTime()));
                }
                case REQUEST -> onRequest.accept(new Request(in.readInt(), in.readUTF(), Tip.read(in)));
                default -> {}
            }
        } catch (IOException cutShort) {
            driver.onError(cutShort);
        }
    }

    private static void send(Publication peer, int kind, Body body) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            out.writeByte(kind);
            body.write(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        peer.offer(new UnsafeBuffer(bytes.toByteArray()));
    }
}
