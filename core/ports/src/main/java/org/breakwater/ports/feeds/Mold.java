package org.breakwater.ports.feeds;

import java.io.IOException;
import java.net.Inet4Address;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.StandardProtocolFamily;
import java.nio.channels.DatagramChannel;
import org.breakwater.ports.schema.feeds.MoldHeaderDecoder;
import org.breakwater.ports.schema.feeds.MoldHeaderEncoder;
import org.breakwater.ports.wire.Alpha;
import org.breakwater.ports.wire.MalformedException;
import org.breakwater.ports.wire.MessageReader;
import org.breakwater.ports.wire.MessageWriter;
import org.breakwater.ports.wire.Schema;

/** MoldUDP64's packets. */
public final class Mold {
    /** Begins a downstream packet, and is the whole of a request. */
    public record Header(String session, long sequence, int count) {
        public static final int BYTES = MoldHeaderDecoder.BLOCK_LENGTH;

        public static Header read(byte[] packet, int length) throws MalformedException {
            MessageReader in = new MessageReader(Schema.FEEDS);
            in.open(packet, 0, length);
            MoldHeaderDecoder header = in.next(new MoldHeaderDecoder());
            return new Header(Alpha.text(header.session()), header.sequence(), header.count());
        }

        public byte[] bytes() {
            MessageWriter out = new MessageWriter(Schema.FEEDS);
            Alpha.put(
                    out.begin(new MoldHeaderEncoder())
                            .sequence(sequence)
                            .count(count)
                            .session(),
                    session);
            return out.toByteArray();
        }
    }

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
