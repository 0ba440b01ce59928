package org.breakwater.cli.faults;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.breakwater.engine.messages.Times;

/** A trading program, which tries its nodes in turn and stays with one for as long as it hears from it. */
abstract class Member implements Runnable {
    static final String PASSWORD = "SECRET";

    private static final long TURN_NANOS = 40 * Times.MILLISECOND;
    private static final long PATIENCE_NANOS = 4 * Times.SECOND;

    final Told told;

    /** When it last had an order acknowledged. */
    volatile long lastAnswered = System.nanoTime();

    volatile boolean isTrading = true;
    boolean isLoggedIn;

    private final List<Integer> nodes;
    private final int port;
    private Socket socket;

    Member(Told told, List<Integer> nodes, int port) {
        this.told = told;
        this.nodes = nodes;
        this.port = port;
    }

    abstract void logIn() throws IOException;

    /** Reads one message. */
    abstract void read(DataInputStream in) throws IOException;

    /** Sends whatever is next. */
    abstract void takeTurn() throws IOException;

    @Override
    public final void run() {
        for (int tries = 0; isTrading; tries++) {
            try (Socket opened = new Socket()) {
                socket = opened;
                isLoggedIn = false;
                socket.connect(new InetSocketAddress(Network.hostOf(nodes.get(tries % nodes.size())), port), 500);
                socket.setTcpNoDelay(true);
                socket.setSoTimeout((int) (PATIENCE_NANOS / Times.MILLISECOND));
                logIn();
                converse(new DataInputStream(new BufferedInputStream(socket.getInputStream())));
            } catch (IOException cutOff) {
                LockSupport.parkNanos(TURN_NANOS);
            }
        }
    }

    final void write(byte[] bytes) throws IOException {
        socket.getOutputStream().write(bytes);
    }

    private void converse(DataInputStream in) throws IOException {
        while (!isLoggedIn) {
            read(in);
        }
        for (long heard = System.nanoTime(); isTrading && System.nanoTime() - heard < PATIENCE_NANOS; ) {
            takeTurn();
            LockSupport.parkNanos(TURN_NANOS);
            for (; in.available() > 0; heard = System.nanoTime()) {
                read(in);
            }
        }
    }
}
