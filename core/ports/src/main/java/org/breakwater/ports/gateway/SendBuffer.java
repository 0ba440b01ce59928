package org.breakwater.ports.gateway;

import java.io.IOException;
import java.nio.ByteBuffer;

/** What a connection has yet to send, and its part of the {@link Backlog}. Growing may get the connection shed. */
final class SendBuffer {
    private static final int FIRST_BYTES = 512;
    private static final int MAX_WRITE_BYTES = 256 << 10;
    private static final int WINDOW_BYTES = 128 << 10;
    private static final int TIGHT_WINDOW_BYTES = 4 << 10;

    /** What its buffer has grown by, and what its protocol holds. */
    long heldBytes;

    /** The socket has taken something since this was last cleared. */
    boolean tookMore;

    /** The socket was full at the last write. */
    boolean congested;

    private final Transport transport;
    private final Backlog backlog;

    /** Ready for reading: what lies between position and limit is unsent. */
    private ByteBuffer out = ByteBuffer.allocate(FIRST_BYTES).flip();

    private boolean discarded;

    SendBuffer(Transport transport, Backlog backlog) {
        this.transport = transport;
        this.backlog = backlog;
    }

    int remaining() {
        return out.remaining();
    }

    boolean hasRemaining() {
        return out.hasRemaining();
    }

    boolean wantsMore() {
        return out.remaining() < (backlog.isTight() ? TIGHT_WINDOW_BYTES : WINDOW_BYTES);
    }

    /** Whether the socket has taken all that was ever put here. */
    boolean hasSentAll() {
        return !discarded && !out.hasRemaining() && !transport.hasUnsent();
    }

    void hold(long bytes) {
        if (!discarded && transport.socket.isOpen()) {
            heldBytes += bytes;
            backlog.add(bytes);
        }
    }

    /** The socket is offered what waits first, so that only a client that is not reading needs a large buffer. */
    void makeRoom(int length) throws IOException {
        if (out.limit() + length <= out.capacity()) {
            return;
        }
        if (out.remaining() >= (backlog.isTight() ? 2 * TIGHT_WINDOW_BYTES : WINDOW_BYTES)) {
            write();
        }
        int needed = out.remaining() + length;
        if (needed > out.capacity() / 2) {
            resize(Math.max(2 * needed, out.capacity() * 3 / 2));
        } else {
            out.compact().flip();
        }
    }

    /** There must be room. */
    void put(byte[] bytes, int offset, int length) {
        int end = out.limit();
        out.limit(end + length).put(end, bytes, offset, length);
    }

    void write() throws IOException {
        // The JDK copies all that it is offered before it writes, however little the socket then takes.
        int start = out.position();
        int end = out.limit();
        try {
            transport.write(out.limit(Math.min(end, start + MAX_WRITE_BYTES)));
        } finally {
            congested = out.hasRemaining();
            tookMore |= out.limit(end).position() > start;
        }
    }

    void shrinkIfDrained() {
        if (!out.hasRemaining()
                && out.capacity() > (backlog.isTight() ? 4 * TIGHT_WINDOW_BYTES : 4 * MAX_WRITE_BYTES)) {
            resize(FIRST_BYTES);
        }
    }

    void discard() {
        out = ByteBuffer.allocate(0);
        backlog.add(-heldBytes);
        heldBytes = 0;
        discarded = true;
    }

    private void resize(int capacity) {
        int before = out.capacity();
        out = ByteBuffer.allocate(capacity).put(out).flip();
        hold(capacity - before);
    }
}
