package org.breakwater.ports.feeds;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import org.breakwater.engine.messages.Times;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** An address that a feed is sent to, and whether the system is taking packets for it. */
final class Destination {
    private static final Logger LOG = LoggerFactory.getLogger(Destination.class);

    /** Several heartbeats, so that an address which fails now and then is not reported each time. */
    private static final long SETTLE_NANOS = 2 * Times.SECOND;

    private final String feed;
    private final InetSocketAddress address;
    private volatile boolean failing;
    private long lastSent = System.nanoTime();
    private long lastRefused;

    Destination(String feed, InetSocketAddress address) {
        this.feed = feed;
        this.address = address;
    }

    /** Any thread may ask. */
    boolean isFailing() {
        return failing;
    }

    /** A packet that cannot be sent is lost like any other, and can be asked for. */
    void send(DatagramChannel channel, ByteBuffer packet, long nanoTime) {
        try {
            if (channel.send(packet, address) > 0) {
                onSent(nanoTime);
            } else if (nanoTime - lastSent > SETTLE_NANOS) {
                onRefused("the socket's buffer stays full", nanoTime);
            }
        } catch (IOException e) {
            onRefused(String.valueOf(e.getMessage()), nanoTime);
        }
    }

    private void onSent(long nanoTime) {
        lastSent = nanoTime;
        if (failing && nanoTime - lastRefused > SETTLE_NANOS) {
            failing = false;
            LOG.info("The feed {} is being sent to {}:{} again", feed, address.getHostString(), address.getPort());
        }
    }

    private void onRefused(String reason, long nanoTime) {
        lastRefused = nanoTime;
        if (!failing) {
            failing = true;
            LOG.error(
                    "The feed {} cannot be sent to {}:{}: {}",
                    feed,
                    address.getHostString(),
                    address.getPort(),
                    reason);
        }
    }
}
