package org.breakwater.ports.link;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tells an away market's packets from a stranger's. MoldUDP64 has no login, so the sender's address is all there is to
 * go by. It has no socket and no clock.
 */
final class Senders {
    private final InetSocketAddress requests;
    private final List<InetAddress> hosts;
    private @Nullable InetSocketAddress current;
    private long lastHeard;

    Senders(InetSocketAddress requests, List<InetAddress> hosts) {
        this.requests = requests;
        this.hosts = hosts;
    }

    /**
     * A market need not send from a known port. So the socket that is being heard is the only one that is believed
     * until it falls silent, and another program on its host is a stranger. The re-request server itself is always
     * believed.
     */
    boolean sendsTheFeed(InetSocketAddress sender, long nanoTime) {
        boolean isFree = current == null || sender.equals(current) || nanoTime - lastHeard > MoldSequence.SILENCE_NANOS;
        if (!sender.equals(requests) && !(isFree && hosts.contains(sender.getAddress()))) {
            return false;
        }
        current = sender;
        lastHeard = nanoTime;
        return true;
    }

    /** A server with several addresses may answer from another than the one that was asked. */
    boolean answersRequests(InetSocketAddress sender) {
        return sender.equals(requests)
                || (sender.getPort() == requests.getPort() && hosts.contains(sender.getAddress()));
    }
}
