package org.breakwater.ports.feeds;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.util.Arrays;
import java.util.List;
import org.breakwater.engine.messages.Times;
import org.breakwater.ports.gateway.FeedSettings;
import org.breakwater.ports.gateway.Gateway;
import org.breakwater.ports.gateway.Spool;
import org.breakwater.ports.wire.MalformedException;
import org.breakwater.ports.wire.Packet;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One numbered stream of market data, and its re-request server. A restart carries the numbers on. */
final class MoldFeed {
    private static final Logger LOG = LoggerFactory.getLogger(MoldFeed.class);
    private static final long HEARTBEAT_NANOS = Times.SECOND / 2;
    private static final int REQUESTS_PER_TURN = 64;

    final int venue;
    final String kind;

    private final String session;
    private final List<InetSocketAddress> destinations;
    private final DatagramChannel channel;
    private final Spool.Stream stream;
    private final ByteBuffer packet = ByteBuffer.allocate(Mold.MAX_PACKET_BYTES);

    /** How many messages have been published; negative until the day so far has been passed over. */
    private long published = -1;

    private long lastSent = System.nanoTime() - HEARTBEAT_NANOS;

    MoldFeed(Gateway gateway, FeedSettings settings, int venue) throws IOException {
        this.venue = venue;
        kind = settings.kind();
        session = gateway.day();
        destinations = settings.to();
        stream = gateway.spool().newStream();
        channel = Mold.open(settings.requests());
        gateway.watch(channel, this::answerRequests);
        channel.bind(settings.requests());
        if (settings.via().isPresent()) {
            channel.setOption(
                    StandardSocketOptions.IP_MULTICAST_IF, settings.via().get());
        }
    }

    InetSocketAddress address() throws IOException {
        return (InetSocketAddress) channel.getLocalAddress();
    }

    void add(Packet message) {
        stream.append(message.bytes());
    }

    void publish() {
        if (published < 0) {
            published = stream.size();
        }
        while (published < stream.size()) {
            published += fill(published, stream.size() - published);
            sendToAll();
        }
    }

    void heartbeatIfDue(long nanoTime) {
        if (nanoTime - lastSent >= HEARTBEAT_NANOS) {
            fill(published, 0);
            sendToAll();
        }
    }

    /** A request that is malformed, or not for something that has been published, gets no answer. */
    private void answerRequests() {
        try {
            for (int i = 0; i < REQUESTS_PER_TURN; i++) {
                SocketAddress asker = channel.receive(packet.clear());
                if (asker == null) {
                    return;
                }
                Packet request = Mold.HEAD.read(Arrays.copyOf(packet.array(), packet.position()));
                long first = request.number("Sequence") - 1;
                if (request.text("Session").equals(session)
                        && first >= 0
                        && first < published
                        && request.number("Count") > 0) {
                    fill(first, Math.min(request.number("Count"), published - first));
                    send(asker);
                }
            }
        } catch (IOException | MalformedException e) {
            LOG.debug("Ignoring a re-request: {}", e.getMessage());
        }
    }

    /** Returns how many of the messages fitted. */
    private int fill(long first, long wanted) {
        packet.clear().position(Mold.HEAD.length());
        int count = 0;
        for (; count < wanted; count++) {
            byte[] message = stream.get(first + count);
            if (packet.remaining() < Short.BYTES + message.length) {
                break;
            }
            packet.putShort((short) message.length).put(message);
        }
        packet.flip()
                .put(
                        0,
                        Mold.HEAD
                                .create()
                                .set("Session", session)
                                .set("Sequence", first + 1)
                                .set("Count", count)
                                .bytes());
        return count;
    }

    private void sendToAll() {
        lastSent = System.nanoTime();
        destinations.forEach(this::send);
    }

    /** A packet that cannot be sent is lost like any other, and can be asked for. */
    private void send(SocketAddress to) {
        try {
            channel.send(packet.rewind(), to);
        } catch (IOException e) {
            LOG.debug("Could not send to {}: {}", to, e.getMessage());
        }
    }
}
