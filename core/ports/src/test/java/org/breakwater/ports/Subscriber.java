package org.breakwater.ports;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.breakwater.engine.messages.Times;
import org.breakwater.ports.gateway.FeedSettings;

/** Listens to one feed on loopback, with nothing but a socket. */
public final class Subscriber implements AutoCloseable {
    public final FeedSettings feed;

    private final DatagramSocket socket;
    private final Deque<byte[]> unread = new ArrayDeque<>();

    public Subscriber(String venue, String kind) throws IOException {
        InetSocketAddress any = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
        socket = new DatagramSocket(any);
        socket.setSoTimeout(20_000);
        feed = new FeedSettings(
                venue, kind, List.of((InetSocketAddress) socket.getLocalSocketAddress()), any, Optional.empty());
    }

    /** Passes over others to the next message of one of these types. */
    public byte[] next(String types) throws IOException {
        long limit = System.nanoTime() + 20 * Times.SECOND;
        while (true) {
            while (unread.isEmpty()) {
                if (System.nanoTime() - limit > 0) {
                    throw new AssertionError("no message of the types " + types);
                }
                DatagramPacket datagram = new DatagramPacket(new byte[2_048], 2_048);
                socket.receive(datagram);
                for (ByteBuffer packet = ByteBuffer.wrap(datagram.getData(), 0, datagram.getLength())
                                .position(20);
                        packet.hasRemaining(); ) {
                    byte[] message = new byte[packet.getShort()];
                    packet.get(message);
                    unread.add(message);
                }
            }
            byte[] message = unread.remove();
            if (types.indexOf(message[0]) >= 0) {
                return message;
            }
        }
    }

    @Override
    public void close() {
        socket.close();
    }
}
