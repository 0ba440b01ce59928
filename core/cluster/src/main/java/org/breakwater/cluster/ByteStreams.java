package org.breakwater.cluster;

import io.aeron.ExclusivePublication;
import io.aeron.Image;
import io.aeron.Publication;
import io.aeron.logbuffer.FragmentHandler;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.agrona.concurrent.IdleStrategy;
import org.agrona.concurrent.UnsafeBuffer;
import org.breakwater.engine.messages.Times;
import org.jspecify.annotations.Nullable;

/**
 * A run of bytes over an Aeron stream of its own, to another node or to the archive. Each end fails if the other goes,
 * or if it is told to stop.
 */
final class ByteStreams {
    static final int STREAM = 901;

    /** For the two ends to find each other. */
    private static final long CONNECT_NANOS = 10 * Times.SECOND;

    private ByteStreams() {}

    static DataOutputStream to(ExclusivePublication publication, BooleanSupplier goOn) {
        long deadline = System.nanoTime() + CONNECT_NANOS;
        IdleStrategy idle = Consensus.idle();
        return new DataOutputStream(new OutputStream() {
            @Override
            public void write(int one) throws IOException {
                write(new byte[] {(byte) one}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                UnsafeBuffer buffer = new UnsafeBuffer(bytes);
                for (int done = 0; done < length; ) {
                    int piece = Math.min(length - done, publication.maxPayloadLength());
                    long result = publication.offer(buffer, offset + done, piece);
                    boolean isGone = result == Publication.CLOSED
                            || (result == Publication.NOT_CONNECTED && System.nanoTime() - deadline > 0);
                    if (isGone || !goOn.getAsBoolean()) {
                        throw new IOException("the transfer was cut short");
                    }
                    done += result > 0 ? piece : 0;
                    idle.idle(result > 0 ? 1 : 0);
                }
            }
        });
    }

    /** The source gives null until the other end has connected. */
    static DataInputStream from(Supplier<@Nullable Image> source, BooleanSupplier goOn) {
        long deadline = System.nanoTime() + CONNECT_NANOS;
        IdleStrategy idle = Consensus.idle();
        return new DataInputStream(new InputStream() {
            private final ByteBuffer piece = ByteBuffer.allocate(1 << 16).flip();
            private final FragmentHandler reader = (buffer, offset, length, header) ->
                    buffer.getBytes(offset, piece.clear().limit(length), 0, length);
            private @Nullable Image image;

            @Override
            public int read() throws IOException {
                return fill() ? piece.get() & 0xff : -1;
            }

            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                if (!fill()) {
                    return -1;
                }
                int count = Math.min(length, piece.remaining());
                piece.get(bytes, offset, count);
                return count;
            }

            private boolean fill() throws IOException {
                while (!piece.hasRemaining()) {
                    image = image == null ? source.get() : image;
                    if (!goOn.getAsBoolean() || (image == null && System.nanoTime() - deadline > 0)) {
                        throw new IOException("no answer came");
                    }
                    if (image != null && (image.isClosed() || image.isEndOfStream())) {
                        return false;
                    }
                    idle.idle(image == null ? 0 : image.poll(reader, 1));
                }
                return true;
            }
        });
    }
}
