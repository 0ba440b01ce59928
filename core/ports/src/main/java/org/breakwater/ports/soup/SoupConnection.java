package org.breakwater.ports.soup;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.breakwater.engine.messages.Times;

/** A member's end of SoupBinTCP 4.10. A thread of its own reads, and another heartbeats. */
public final class SoupConnection implements AutoCloseable {
    private final Socket socket = new Socket();
    private final DataInputStream in;
    private final long heartbeatNanos;
    private final Thread reader;
    private volatile boolean silent;

    /**
     * Logs in, and asks for new messages only.
     *
     * @param listener given each message, sequenced or not, on the reading thread
     */
    public SoupConnection(
            InetSocketAddress address, String user, String password, Duration timeout, Consumer<byte[]> listener)
            throws IOException {
        heartbeatNanos = Math.min(Times.SECOND, timeout.toNanos() / 10);
        socket.setTcpNoDelay(true);
        socket.connect(address);
        in = new DataInputStream(new BufferedInputStream(socket.getInputStream()));
        write(Soup.packet(
                Soup.LOGIN,
                String.format(Locale.ROOT, "%-6s%-10s%10s%20d%5d", user, password, "", 0, timeout.toMillis())));
        if (read()[0] != Soup.ACCEPTED) {
            socket.close();
            throw new IOException("the login of " + user + " was rejected");
        }
        reader = start(user + "-reader", () -> readAll(listener));
        start(user + "-heartbeat", this::heartbeat);
    }

    public void send(byte[] message) throws IOException {
        write(Soup.packet(Soup.UNSEQUENCED, message));
    }

    /** Stops the heartbeats, as a member whose system has hung would. */
    public void fallSilent() {
        silent = true;
    }

    public boolean isConnected() {
        return reader.isAlive();
    }

    /** Logs out, and waits for the exchange to hang up. */
    @Override
    public void close() throws IOException {
        try (socket) {
            if (isConnected()) {
                write(Soup.packet(Soup.LOGOUT, ""));
                reader.join(2_000);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void readAll(Consumer<byte[]> listener) {
        try {
            while (true) {
                byte[] packet = read();
                if (packet[0] == Soup.SEQUENCED || packet[0] == Soup.UNSEQUENCED) {
                    listener.accept(Arrays.copyOfRange(packet, 1, packet.length));
                }
            }
        } catch (IOException hungUp) {
            silent = true;
        }
    }

    private void heartbeat() {
        try {
            while (!silent) {
                write(Soup.packet(Soup.CLIENT_HEARTBEAT, ""));
                LockSupport.parkNanos(heartbeatNanos);
            }
        } catch (IOException hungUp) {
            silent = true;
        }
    }

    private byte[] read() throws IOException {
        byte[] packet = new byte[in.readUnsignedShort()];
        in.readFully(packet);
        return packet;
    }

    private synchronized void write(byte[] packet) throws IOException {
        socket.getOutputStream().write(packet);
    }

    private static Thread start(String name, Runnable task) {
        Thread thread = new Thread(task, name);
        thread.setDaemon(true);
        thread.start();
        return thread;
    }
}
