package org.breakwater.ports.link;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import org.breakwater.engine.messages.Times;
import org.breakwater.ports.feeds.Mold;
import org.breakwater.ports.gateway.Gateway;
import org.breakwater.ports.gateway.LinkSettings;
import org.breakwater.ports.wire.MalformedException;
import org.breakwater.ports.wire.Packet;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Takes in a MoldUDP64 feed from its first message, in order, asking for whatever is missed. */
final class MoldReceiver {
    /** Told of each message once. */
    interface Listener {
        void onMessage(byte[] message) throws MalformedException;

        /** The feed has begun a new session, whose numbers and ids owe nothing to the last. */
        void onNewSession();
    }

    private static final Logger LOG = LoggerFactory.getLogger(MoldReceiver.class);
    private static final long SILENCE_NANOS = 3 * Times.SECOND;
    private static final long REQUEST_AGAIN_NANOS = 100 * Times.MILLISECOND;
    private static final int PACKETS_PER_TURN = 256;

    private final InetSocketAddress requests;
    private final Listener listener;
    /** Answers come back to this, whether the feed itself is multicast or not. */
    private final DatagramChannel asking;

    private final ByteBuffer packet = ByteBuffer.allocate(1 << 16);

    private String session = "";
    private long next = 1;
    /** The number after the last message known to exist. */
    private long end = 1;

    private long lastHeard;
    private long lastCurrent = System.nanoTime() - SILENCE_NANOS;
    private long lastAsked;
    private long lastComplaint = System.nanoTime() - Times.SECOND;

    MoldReceiver(Gateway gateway, LinkSettings settings, Listener listener) throws IOException {
        this.requests = settings.requests();
        this.listener = listener;
        InetSocketAddress address = settings.feed();
        DatagramChannel feed = Mold.open(address);
        gateway.watch(feed, () -> receive(feed));
        if (address.getAddress().isMulticastAddress()) {
            feed.setOption(StandardSocketOptions.SO_REUSEADDR, true).bind(new InetSocketAddress(address.getPort()));
            feed.join(address.getAddress(), settings.via().orElseThrow());
        } else {
            feed.bind(address);
        }
        asking = Mold.open(requests);
        gateway.watch(asking, () -> receive(asking));
        asking.bind(requests.getAddress().isLoopbackAddress() ? new InetSocketAddress(requests.getAddress(), 0) : null);
    }

    /** Nothing that is known to exist is missing. */
    boolean isCurrent() {
        return next == end;
    }

    /** It has been heard from and current lately. A gap that is soon filled does not count against it. */
    boolean isUp(long nanoTime) {
        return nanoTime - lastCurrent < SILENCE_NANOS;
    }

    void poll(long nanoTime) {
        if (!isCurrent() && nanoTime - lastAsked > REQUEST_AGAIN_NANOS && nanoTime - lastHeard < SILENCE_NANOS) {
            ask();
        }
    }

    private void receive(DatagramChannel channel) {
        try {
            for (int i = 0; i < PACKETS_PER_TURN && channel.receive(packet.clear()) != null; i++) {
                byte[] bytes = new byte[packet.flip().remaining()];
                packet.get(bytes);
                read(bytes);
            }
        } catch (IOException | MalformedException | BufferUnderflowException e) {
            // Anyone can send a datagram, and must not be able to fill the log.
            if (System.nanoTime() - lastComplaint > Times.SECOND) {
                lastComplaint = System.nanoTime();
                LOG.warn("Ignoring a packet of an away market's feed: {}", e.toString());
            }
        }
    }

    private void read(byte[] bytes) throws MalformedException {
        Packet head = Mold.HEAD.readAt(bytes, 0);
        if (!head.text("Session").equals(session)) {
            session = head.text("Session");
            next = 1;
            end = 1;
            listener.onNewSession();
        }
        boolean wasCurrent = isCurrent();
        long before = next;
        long first = head.number("Sequence");
        int count = head.count("Count") == Mold.END_OF_SESSION ? 0 : head.count("Count");
        ByteBuffer messages = ByteBuffer.wrap(bytes).position(Mold.HEAD.length());
        // A heartbeat says just where the feed stands, which undoes any stray packet that claimed more.
        end = count == 0 ? Math.max(next, first) : Math.max(end, first + count);
        lastHeard = System.nanoTime();
        for (long number = first; number < first + count && number <= next; number++) {
            byte[] message = new byte[Short.toUnsignedInt(messages.getShort())];
            messages.get(message);
            if (number == next) {
                next++;
                listener.onMessage(message);
            }
        }
        if (isCurrent()) {
            lastCurrent = head.count("Count") == Mold.END_OF_SESSION ? lastHeard - SILENCE_NANOS : lastHeard;
        } else if (wasCurrent || next > before) {
            ask();
        }
    }

    private void ask() {
        lastAsked = System.nanoTime();
        try {
            asking.send(
                    ByteBuffer.wrap(Mold.HEAD
                            .create()
                            .set("Session", session)
                            .set("Sequence", next)
                            .set("Count", Math.min(end - next, 1_000))
                            .bytes()),
                    requests);
        } catch (IOException e) {
            LOG.debug("Could not ask {}: {}", requests, e.getMessage());
        }
    }
}
