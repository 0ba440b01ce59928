package org.breakwater.ports.gateway;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import javax.net.ssl.SSLContext;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import tlschannel.NeedsReadException;
import tlschannel.NeedsTaskException;
import tlschannel.NeedsWriteException;
import tlschannel.ServerTlsChannel;
import tlschannel.TlsChannel;

/**
 * The server's side of TLS. A handshake's arithmetic is done on another thread, so that it delays nobody who is
 * trading.
 */
final class TlsTransport extends Transport {
    private static final Logger LOG = LoggerFactory.getLogger(TlsTransport.class);

    private final TlsChannel tls;
    private final Executor handshakes;
    private final Executor gateway;
    private final Runnable onReady;
    private boolean unsent;
    private boolean busy;

    TlsTransport(SocketChannel socket, SSLContext context, Executor handshakes, Executor gateway, Runnable onReady) {
        super(socket);
        this.tls =
                ServerTlsChannel.newBuilder(socket, context).withRunTasks(false).build();
        this.handshakes = handshakes;
        this.gateway = gateway;
        this.onReady = onReady;
    }

    @Override
    int read(ByteBuffer into) throws IOException {
        try {
            return busy ? 0 : tls.read(into);
        } catch (NeedsReadException | NeedsWriteException | NeedsTaskException wait) {
            await(wait);
            return 0;
        } catch (RuntimeException e) {
            // Whatever a stranger's bytes have upset, only its own connection pays for it.
            throw new IOException(e);
        }
    }

    @Override
    void write(ByteBuffer bytes) throws IOException {
        try {
            if (!busy && (unsent || bytes.hasRemaining())) {
                unsent = false;
                tls.write(bytes);
            }
        } catch (NeedsReadException | NeedsWriteException | NeedsTaskException wait) {
            await(wait);
        } catch (RuntimeException e) {
            throw new IOException(e);
        }
    }

    @Override
    boolean buffersInput() {
        return true;
    }

    @Override
    boolean hasUnsent() {
        return unsent;
    }

    @Override
    boolean isBusy() {
        return busy;
    }

    /** With a close_notify, by which a client can tell a goodbye from a line that was cut. */
    @Override
    void endOutput() throws IOException {
        try {
            if (!busy) {
                tls.shutdown();
            }
        } catch (RuntimeException e) {
            throw new IOException(e);
        }
        super.endOutput();
    }

    @Override
    void close() throws IOException {
        try (socket) {
            if (!busy) {
                tls.close();
            }
        } catch (RuntimeException e) {
            LOG.debug("Ending TLS", e);
        }
    }

    private void await(IOException wait) {
        unsent |= wait instanceof NeedsWriteException;
        if (wait instanceof NeedsTaskException needed) {
            busy = true;
            // A task that fails makes the next read fail.
            CompletableFuture<Void> unused = CompletableFuture.runAsync(needed.getTask(), handshakes)
                    .whenCompleteAsync(
                            (done, failure) -> {
                                busy = false;
                                onReady.run();
                            },
                            gateway);
        }
    }
}
