package org.breakwater.bench.day;

import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;

/** Small chores of the day's clients. */
final class Sockets {
    interface Work {
        void run() throws IOException;
    }

    private Sockets() {}

    static InetSocketAddress freeUdpAddress() throws IOException {
        try (DatagramSocket socket = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
            return (InetSocketAddress) socket.getLocalSocketAddress();
        }
    }

    static void untilClosed(Work work) {
        try {
            work.run();
        } catch (IOException closed) {
            // That is how each of these ends. A trial checks for itself that they did their part.
        }
    }
}
