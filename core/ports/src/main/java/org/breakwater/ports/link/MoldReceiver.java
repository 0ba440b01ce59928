package org.breakwater.ports.link;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import org.breakwater.ports.feeds.Mold;
import org.breakwater.ports.gateway.Gateway;
import org.breakwater.ports.gateway.LinkSettings;
import org.breakwater.ports.gateway.QuietLog;
import org.breakwater.ports.wire.MalformedException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The sockets of a MoldUDP64 feed: one on which it arrives, and one on which what was missed is asked for. */
final class MoldReceiver {

    private static final Logger LOG = LoggerFactory.getLogger(MoldReceiver.class);
    private static final int PACKETS_PER_TURN = 256;

    private final InetSocketAddress requests;
    final MoldSequence sequence;
    private final QuietLog complaints = new QuietLog(LOG);
    /** Answers come back to this, whether the feed itself is multicast or not. */
    private final DatagramChannel asking;

    private final ByteBuffer packet = ByteBuffer.allocate(1 << 16);

    MoldReceiver(Gateway gateway, LinkSettings settings, MoldSequence.Listener listener) throws IOException {
        this.requests = settings.requests();
        sequence = new MoldSequence(listener, this::ask, System.nanoTime());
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

    private void receive(DatagramChannel channel) {
        try {
            for (int i = 0; i < PACKETS_PER_TURN && channel.receive(packet.clear()) != null; i++) {
                byte[] bytes = new byte[packet.flip().remaining()];
                packet.get(bytes);
                sequence.onPacket(bytes, System.nanoTime());
            }
        } catch (IOException | MalformedException | BufferUnderflowException e) {
            complaints.warn("Ignoring a packet of an away market's feed: " + e);
        }
    }

    private void ask(byte[] request) {
        try {
            asking.send(ByteBuffer.wrap(request), requests);
        } catch (IOException e) {
            LOG.debug("Could not ask {}: {}", requests, e.getMessage());
        }
    }
}
