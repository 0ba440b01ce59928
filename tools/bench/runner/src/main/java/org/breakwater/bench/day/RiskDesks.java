package org.breakwater.bench.day;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.breakwater.engine.messages.Times;

/** Reads the makers' drop copies, and only counts the bytes. */
final class RiskDesks implements AutoCloseable {
    final AtomicLong bytes = new AtomicLong();

    private final List<Socket> sockets = new ArrayList<>();

    RiskDesks(InetSocketAddress address, DayFile file, int count) throws IOException {
        for (int maker = 0; maker < count; maker++) {
            String port = DayFile.dropOf(maker);
            Socket socket = new Socket(address.getAddress(), address.getPort());
            sockets.add(socket);
            FixText messages = new FixText(port, "ISE");
            socket.getOutputStream().write(messages.logon(file.passwordOf(port)));
            bytes.addAndGet(socket.getInputStream().read(new byte[1_024]));
            new Thread(() -> Sockets.untilClosed(() -> read(socket, messages)), port).start();
        }
    }

    @Override
    public void close() throws IOException {
        for (Socket socket : sockets) {
            socket.close();
        }
    }

    private void read(Socket socket, FixText messages) throws IOException {
        byte[] buffer = new byte[1 << 16];
        long lastSent = System.nanoTime();
        for (int count = 0; count >= 0; count = socket.getInputStream().read(buffer)) {
            bytes.addAndGet(count);
            if (System.nanoTime() - lastSent > 5 * Times.SECOND) {
                lastSent = System.nanoTime();
                socket.getOutputStream().write(messages.next("0", ""));
            }
        }
    }
}
