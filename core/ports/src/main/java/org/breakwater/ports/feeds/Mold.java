package org.breakwater.ports.feeds;

import java.io.IOException;
import java.net.Inet4Address;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.StandardProtocolFamily;
import java.nio.channels.DatagramChannel;
import org.breakwater.ports.wire.Form;

/** MoldUDP64's packets. */
public final class Mold {
    /** Begins a downstream packet, and is the whole of a request. */
    public static final Form HEAD = new Form("", "Session:a10 Sequence:s8 Count:u2");

    public static final int END_OF_SESSION = 0xffff;

    /** Fits an Ethernet frame. */
    static final int MAX_PACKET_BYTES = 1_400;

    private Mold() {}

    /** A channel of the address's own family, since multicast needs that. */
    public static DatagramChannel open(InetSocketAddress address) throws IOException {
        try {
            return DatagramChannel.open(
                    address.getAddress() instanceof Inet4Address
                            ? StandardProtocolFamily.INET
                            : StandardProtocolFamily.INET6);
        } catch (UnsupportedOperationException e) {
            throw new IOException("this machine has no IPv6", e);
        }
    }

    /** Whether a channel that is bound here can exchange packets with a host. Only {@code [::]} has both families. */
    public static boolean reaches(InetSocketAddress local, InetAddress host) {
        InetAddress own = local.getAddress();
        return own.getClass() == host.getClass() || (own instanceof Inet6Address && own.isAnyLocalAddress());
    }
}
