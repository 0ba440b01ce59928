package org.breakwater.ports.gateway;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Wakes a gateway from its selector. The selector's own {@code wakeup} holds a lock that the woken thread needs at
 * once, which adds a tenth to a lone order's wait.
 */
final class Doorbell implements AutoCloseable {
    private final Pipe pipe = Pipe.open();
    private final AtomicBoolean isRung = new AtomicBoolean();
    private final ByteBuffer sent = ByteBuffer.allocateDirect(1);
    private final ByteBuffer received = ByteBuffer.allocateDirect(1);
    private boolean isHeard;

    /** The selector's owner closes the end that it is given. */
    Doorbell(Selector selector) throws IOException {
        Runnable onHeard = () -> isHeard = true;
        pipe.source().configureBlocking(false).register(selector, SelectionKey.OP_READ, onHeard);
        // A thread that is interrupted would close a channel that blocks.
        pipe.sink().configureBlocking(false);
    }

    /** For the engine's thread. */
    void ring() {
        try {
            if (!isRung.getAndSet(true)) {
                pipe.sink().write(sent.clear());
            }
        } catch (IOException gatewayHasClosed) {
            // Nobody is left to wake.
        }
    }

    /**
     * For the gateway's thread, once it has sent what it was woken for. If this is true it must look once more before
     * it sleeps, since a second ring makes no sound.
     */
    boolean reset() {
        if (!isHeard) {
            return false;
        }
        try {
            pipe.source().read(received.clear());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        isHeard = false;
        isRung.set(false);
        return true;
    }

    @Override
    public void close() throws IOException {
        pipe.sink().close();
    }
}
