package org.breakwater.ports.gateway;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;

/** How a connection's bytes reach its socket: as they are, or, in {@link TlsTransport}, encrypted. Nothing blocks. */
class Transport {
    final SocketChannel socket;

    Transport(SocketChannel socket) {
        this.socket = socket;
    }

    /** How many bytes came, or -1 at the end. */
    int read(ByteBuffer into) throws IOException {
        return socket.read(into);
    }

    /** The buffer's position shows how much was taken. */
    void write(ByteBuffer bytes) throws IOException {
        socket.write(bytes);
    }

    /** Whether a read may find bytes that the selector knows nothing of. */
    boolean buffersInput() {
        return false;
    }

    /** Whether it holds bytes that the socket had no room for. */
    boolean hasUnsent() {
        return false;
    }

    /** Whether it can do nothing until another thread has finished some work for it. */
    boolean isBusy() {
        return false;
    }

    /** Tells the other end that nothing more will come. */
    void endOutput() throws IOException {
        socket.shutdownOutput();
    }

    void close() throws IOException {
        socket.close();
    }
}
