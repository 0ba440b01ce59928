package org.breakwater.ports.days;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketTimeoutException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.breakwater.ports.WholeStreams;
import org.breakwater.ports.gateway.FeedSettings;
import org.breakwater.ports.soup.RawSoup;

/** A subscriber to every feed of every venue. Datagrams may be lost, so it asks for them all at the end. */
final class Feeds implements AutoCloseable {
    final List<FeedSettings> settings = new ArrayList<>();

    private final Map<String, DatagramSocket> sockets = new TreeMap<>();
    private final List<Sent> snapshots = new ArrayList<>();

    Feeds() throws IOException {
        InetSocketAddress any = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
        for (String venue : List.of("ISE", "GEMX", "NOM")) {
            for (String kind : List.of("top", "trade", "order", "spread", "depth")) {
                DatagramSocket socket = new DatagramSocket(any);
                sockets.put(venue + "." + kind, socket);
                settings.add(new FeedSettings(
                        venue,
                        kind,
                        List.of((InetSocketAddress) socket.getLocalSocketAddress()),
                        any,
                        Optional.empty(),
                        Optional.of(any).filter(unused -> kind.matches("top|depth"))));
            }
        }
    }

    void takeSnapshot(String glimpse, InetSocketAddress address) throws IOException {
        try (RawSoup client = new RawSoup(address).logIn("anyone", "", 1, "")) {
            byte[] packet;
            do {
                packet = client.next();
                snapshots.add(Sent.binary(glimpse, packet));
            } while (packet[1] != 'M');
        }
    }

    /** For when the market is still. */
    List<Sent> heard(Map<String, InetSocketAddress> addresses) throws IOException {
        for (DatagramSocket socket : sockets.values()) {
            discardUnread(socket);
        }
        List<Sent> messages = new ArrayList<>(snapshots);
        for (Map.Entry<String, DatagramSocket> feed : sockets.entrySet()) {
            // The first may have been made before the feed knew of its last messages.
            nextHeartbeat(feed.getValue());
            ByteBuffer heartbeat = nextHeartbeat(feed.getValue());
            String session = ISO_8859_1.decode(heartbeat.slice(0, 10)).toString();
            WholeStreams.upTo(heartbeat.getLong(10) - 1, session, addresses.get(feed.getKey()))
                    .forEach(message -> messages.add(Sent.binary(feed.getKey(), message)));
        }
        return messages;
    }

    @Override
    public void close() {
        sockets.values().forEach(DatagramSocket::close);
    }

    private static void discardUnread(DatagramSocket socket) throws IOException {
        socket.setSoTimeout(1);
        try {
            while (true) {
                receive(socket);
            }
        } catch (SocketTimeoutException empty) {
            socket.setSoTimeout(20_000);
        }
    }

    private static ByteBuffer nextHeartbeat(DatagramSocket socket) throws IOException {
        ByteBuffer packet = receive(socket);
        while (packet.getShort(18) != 0) {
            packet = receive(socket);
        }
        return packet;
    }

    private static ByteBuffer receive(DatagramSocket socket) throws IOException {
        DatagramPacket packet = new DatagramPacket(new byte[2_048], 2_048);
        socket.receive(packet);
        return ByteBuffer.wrap(packet.getData(), 0, packet.getLength());
    }
}
