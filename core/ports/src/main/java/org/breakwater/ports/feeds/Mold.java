package org.breakwater.ports.feeds;

import java.io.IOException;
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
        return DatagramChannel.open(
                address.getAddress().getAddress().length == 4
                        ? StandardProtocolFamily.INET
                        : StandardProtocolFamily.INET6);
    }
}
