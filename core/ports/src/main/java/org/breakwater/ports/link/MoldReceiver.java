package org.breakwater.ports.link;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.util.function.Predicate;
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

    private final String market;
    private final InetSocketAddress requests;
    final MoldSequence sequence;
    private final QuietLog complaints = new QuietLog(LOG);
    /** Answers come back to this, whether the feed itself is multicast or not. */
    private final DatagramChannel asking;

    private final ByteBuffer packet = ByteBuffer.allocate(1 << 16);

    MoldReceiver(Gateway gateway, LinkSettings settings, MoldSequence.Listener listener) throws IOException {
        market = settings.market();
        requests = settings.requests();
        sequence = new MoldSequence(listener, this::ask, System.nanoTime());
        Senders senders = new Senders(requests, settings.from());
        InetSocketAddress address = settings.feed();
        DatagramChannel feed = Mold.open(address);
        gateway.watch(feed, () -> receive(feed, sender -> senders.sendsTheFeed(sender, System.nanoTime())));
        if (address.getAddress().isMulticastAddress()) {
            feed.setOption(StandardSocketOptions.SO_REUSEADDR, true).bind(new InetSocketAddress(address.getPort()));
            feed.join(address.getAddress(), settings.via().orElseThrow());
        } else {
            feed.bind(address);
        }
        asking = Mold.open(requests);
        gateway.watch(asking, () -> receive(asking, senders::answersRequests));
        asking.bind(requests.getAddress().isLoopbackAddress() ? new InetSocketAddress(requests.getAddress(), 0) : null);
    }

    private void receive(DatagramChannel channel, Predicate<InetSocketAddress> isTheMarket) {
        try {
            for (int i = 0;
                    i < PACKETS_PER_TURN && channel.receive(packet.clear()) instanceof InetSocketAddress sender;
                    i++) {
                if (isTheMarket.test(sender)) {
                    byte[] bytes = new byte[packet.flip().remaining()];
                    packet.get(bytes);
                    sequence.onPacket(bytes, System.nanoTime());
                } else {
                    complaints.warn("Ignoring a packet from " + sender + ", which is not " + market
                            + "'s sender; the link's 'from' lists its hosts");
                }
            }
        } catch (IOException | MalformedException | BufferUnderflowException e) {
            complaints.warn("Ignoring a packet of an away market's feed: " + e);
        }
    }

    private void ask(byte[] request) {
        try {
            asking.send(ByteBuffer.wrap(request), requests);
        } catch (IOException e) {
            complaints.warn("Could not ask " + market + " for missed packets at " + requests + ": " + e.getMessage());
        }
    }
}
