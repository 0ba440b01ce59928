package org.breakwater.cli.faults;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;

/** Hears the MoldUDP64 feed, from whichever nodes send it. */
record Subscriber(Told told) implements Runnable {
    static final int PORT = 9101;

    @Override
    public void run() {
        byte[] bytes = new byte[2_000];
        try (DatagramSocket socket = new DatagramSocket(new InetSocketAddress(Network.MEMBERS, PORT))) {
            while (true) {
                DatagramPacket packet = new DatagramPacket(bytes, bytes.length);
                socket.receive(packet);
                ByteBuffer in = ByteBuffer.wrap(bytes, 20, packet.getLength() - 20);
                for (long number = in.getLong(10); in.hasRemaining(); number++) {
                    byte[] message = new byte[in.getShort()];
                    in.get(message);
                    told.message(
                            "the feed " + new String(bytes, 0, 10, ISO_8859_1),
                            number,
                            new String(message, ISO_8859_1));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
