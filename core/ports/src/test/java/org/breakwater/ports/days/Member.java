package org.breakwater.ports.days;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.breakwater.engine.messages.input.DefinePort;
import org.breakwater.engine.messages.input.PortInput;

/** One port's client, which keeps all that it is sent. */
abstract class Member implements AutoCloseable {
    private static final int PATIENCE_SECONDS = 30;

    final DefinePort port;
    final int number;
    final List<Sent> heard = Collections.synchronizedList(new ArrayList<>());
    /** By the exchange's clock. */
    long lastSpoke;

    private Socket socket;
    private FutureTask<Void> reading;

    Member(DefinePort port, int number) {
        this.port = port;
        this.number = number;
    }

    /** Asks for all that it has missed, and returns once it is logged in. */
    abstract void logIn(InetSocketAddress address, String password) throws Exception;

    abstract void heartbeat() throws IOException;

    abstract void logOut() throws IOException;

    /** Whether the exchange made this input of the last message that was sent. */
    abstract boolean isLastSent(PortInput input);

    abstract void readMessage(DataInputStream in) throws IOException;

    void connect(InetSocketAddress address) throws IOException {
        socket = new Socket(address.getAddress(), address.getPort());
        socket.setTcpNoDelay(true);
        DataInputStream in = new DataInputStream(new BufferedInputStream(socket.getInputStream()));
        reading = new FutureTask<>(() -> {
            for (in.mark(1); in.read() >= 0; in.mark(1)) {
                in.reset();
                readMessage(in);
            }
            return null;
        });
        new Thread(reading, port.name).start();
    }

    void write(byte[] bytes) throws IOException {
        socket.getOutputStream().write(bytes);
    }

    void awaitHangUp() throws Exception {
        reading.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
        socket.close();
    }

    void await(String what, BooleanSupplier happened) throws Exception {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (!happened.getAsBoolean()) {
            boolean hungUp = reading.isDone();
            if (hungUp) {
                reading.get();
            }
            if ((hungUp || System.nanoTime() - deadline > 0) && !happened.getAsBoolean()) {
                throw new AssertionError("%s waited in vain for %s. It last heard %s"
                        .formatted(
                                port.name, what, Sent.readable(heard.isEmpty() ? null : heard.get(heard.size() - 1))));
            }
            LockSupport.parkNanos(50_000);
        }
    }

    @Override
    public void close() throws IOException {
        if (socket != null) {
            socket.close();
        }
    }
}
