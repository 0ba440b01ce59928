package org.breakwater.cluster;

import io.aeron.Subscription;
import io.aeron.exceptions.AeronException;
import io.aeron.logbuffer.Header;
import io.aeron.protocol.DataHeaderFlyweight;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;
import org.breakwater.engine.messages.Times;
import org.breakwater.journal.copy.Tip;
import org.jspecify.annotations.Nullable;

/**
 * What the nodes say to each other outside of Aeron's consensus, on streams of their own to each archive's port. A
 * message is a byte for its kind, and then its fields. One of an unknown kind is ignored.
 */
final class Peers implements AutoCloseable {
    private static final int STREAM = 900;

    /** A packet that a path drops holds up the rest of its stream, so the probes have one to themselves. */
    private static final int PROBE_STREAM = 902;

    private static final int ANNOUNCEMENT = 1;
    private static final int REQUEST = 3;

    /** A node's number, padded to fill the largest packet of the log. */
    private static final int PROBE = 4;

    /** From the leader: the end of the receiver's journal, which the leader's own lacks. */
    private static final int AHEAD = 5;

    private static final long INTERVAL_NANOS = 100 * Times.MILLISECOND;

    /** Asks for all that a journal with this tip lacks, to be sent to a channel. */
    record Request(int node, String channel, Tip tip) {}

    /** Announcements keep their own time, so a node that falls silent is not taken for one whose probes are lost. */
    private record Heard(Announcement announcement, long nanoTime, int sinceProbe) {}

    private interface Body {
        void write(DataOutputStream out) throws IOException;
    }

    private final Driver driver;
    private final IntFunction<Announcement> own;
    private final Consumer<Request> onRequest;
    private final List<Subscription> subscriptions;
    private final Links links;
    private final Links probes;
    private final int probeBytes;
    private final Queue<Runnable> unsent = new ConcurrentLinkedQueue<>();
    private final Map<Integer, Heard> heard = new ConcurrentHashMap<>();
    private final Thread thread = new Thread(this::run, "breakwater-peers");
    private volatile @Nullable JournalEnd ahead;
    private volatile boolean closed;

    /** The node's own announcement is made from the bits of those that it hears. */
    Peers(Driver driver, int mtu, IntFunction<Announcement> own, Consumer<Request> onRequest) {
        this.driver = driver;
        this.own = own;
        this.onRequest = onRequest;
        String channel = driver.cluster.archiveChannel(driver.node);
        subscriptions = List.of(
                driver.aeron.addSubscription(channel, STREAM), driver.aeron.addSubscription(channel, PROBE_STREAM));
        links = new Links(driver, STREAM, Links.SMALL_PACKETS);
        probes = new Links(driver, PROBE_STREAM, mtu);
        probeBytes = mtu - DataHeaderFlyweight.HEADER_LENGTH;
        thread.start();
    }

    /** The latest from each node that has been heard in this time. */
    List<Announcement> heardWithin(Duration time) {
        return heard.values().stream()
                .filter(each -> System.nanoTime() - each.nanoTime < time.toNanos())
                .map(Heard::announcement)
                .toList();
    }

    /** Whether a node has been announcing itself for this long, and none of its probes has come. */
    boolean losesProbes(Announcement from, Duration time) {
        Heard last = heard.get(from.node());
        return last != null && last.sinceProbe * INTERVAL_NANOS > time.toNanos();
    }

    /** It may be lost. */
    void request(int peer, Request request) {
        sendLater(peer, message(REQUEST, out -> {
            out.writeInt(request.node);
            out.writeUTF(request.channel);
            request.tip.write(out);
        }));
    }

    /** This may be lost too. */
    void tellAhead(int peer, JournalEnd end) {
        sendLater(peer, message(AHEAD, out -> {
            out.writeLong(end.sequence());
            out.writeLong(end.stamp());
        }));
    }

    /** Whether a leader has said that it lacks this input. */
    boolean isAhead(JournalEnd end) {
        return end.equals(ahead);
    }

    @Override
    public void close() {
        closed = true;
        Threads.stop(thread);
    }

    private void sendLater(int peer, byte[] message) {
        unsent.add(() -> links.send(peer, new UnsafeBuffer(message)));
    }

    private void run() {
        byte[] probe = Arrays.copyOf(message(PROBE, out -> out.writeInt(driver.node)), probeBytes);
        try {
            while (!closed) {
                for (Subscription subscription : subscriptions) {
                    while (subscription.poll(this::onMessage, 100) > 0) {}
                }
                links.connect();
                probes.connect();
                links.sendToAll(new UnsafeBuffer(message(ANNOUNCEMENT, own.apply(hears())::write)));
                probes.sendToAll(new UnsafeBuffer(probe));
                for (Runnable send = unsent.poll(); send != null; send = unsent.poll()) {
                    send.run();
                }
                LockSupport.parkNanos(INTERVAL_NANOS);
            }
        } catch (AeronException e) {
            driver.onError(e);
            driver.terminate();
        }
    }

    private void onMessage(DirectBuffer buffer, int offset, int length, Header header) {
        byte[] padded = new byte[length + Links.SMALL_PACKETS];
        buffer.getBytes(offset, padded, 0, length);
        try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(padded))) {
            switch (in.readByte()) {
                case ANNOUNCEMENT -> onAnnouncement(Announcement.read(in));
                case PROBE ->
                    heard.computeIfPresent(
                            in.readInt(), (node, last) -> new Heard(last.announcement, last.nanoTime, 0));
                case REQUEST -> onRequest.accept(new Request(in.readInt(), in.readUTF(), Tip.read(in)));
                case AHEAD -> ahead = new JournalEnd(in.readLong(), in.readLong());
                default -> {}
            }
        } catch (IOException cutShort) {
            driver.onError(cutShort);
        }
    }

    private int hears() {
        return heardWithin(driver.cluster.timeout()).stream()
                .mapToInt(other -> bitOf(other.node()))
                .sum();
    }

    private int bitOf(int node) {
        return 1 << driver.cluster.memberId(node);
    }

    private void onAnnouncement(Announcement announcement) {
        // A node that does not hear this one gets no leave to send more, and its probes use that up first.
        boolean mayProbe = (announcement.hears() & bitOf(driver.node)) != 0;
        heard.compute(
                announcement.node(),
                (node, last) -> new Heard(
                        announcement, System.nanoTime(), last == null || !mayProbe ? 0 : last.sinceProbe + 1));
    }

    private static byte[] message(int kind, Body body) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            out.writeByte(kind);
            body.write(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
