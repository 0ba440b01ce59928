package org.breakwater.ports.gateway;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.net.ssl.SSLException;
import org.breakwater.engine.messages.Times;
import org.breakwater.sequencer.EngineShare;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One client's socket. Nothing here blocks, and a client that does not read is cut off. */
public final class Connection {
    /** What speaks the protocol. */
    public interface Handler {
        /** Takes one whole message from the buffer. False if there is none. */
        boolean onBytes(ByteBuffer in);

        void onClosed();

        /** All that was queued has been sent. */
        default void onDrained() {}

        /**
         * The client has hung up in good order, which it cannot do with bytes unread. It may follow {@link #onClosed}.
         */
        default void onReadToTheEnd() {}
    }

    /** No message of any protocol here is near this long. */
    public static final int MAX_INCOMING_BYTES = 16 << 10;

    private static final Logger LOG = LoggerFactory.getLogger(Connection.class);
    /** Buffers begin small, since most of a crowd of strangers never needs more. */
    private static final int FIRST_BYTES = 512;

    private static final long LOGIN_NANOS = 30 * Times.SECOND;
    private static final long FINISH_NANOS = 2 * Times.SECOND;
    /** For a client whose session has ended to read all that it is owed. */
    private static final long LEAVE_NANOS = 10 * Times.SECOND;
    /** Longer than a client's heartbeats are apart. */
    private static final long QUIET_NANOS = 1_200 * Times.MILLISECOND;

    /**
     * One that is held back is still read this often, so that it is never taken for silent. The shortest timeout is 100
     * ms.
     */
    private static final long LONGEST_HOLD_NANOS = 40 * Times.MILLISECOND;

    private final SocketChannel channel;
    private final SelectionKey key;
    private final String peer;
    private final Handler handler;
    private final Consumer<Connection> needsFlush;
    private final Consumer<Connection> onHeld;
    private final Transport transport;
    private final QuietLog log;
    private final SendBuffer out;
    private final Allowance allowance = new Allowance();
    private ByteBuffer in = ByteBuffer.allocate(FIRST_BYTES);

    private int maxUnsentBytes = 1 << 20;

    private @Nullable EngineShare share;
    /** Its member is over its share of the engine. */
    private boolean held;

    private long heldSince;
    private boolean paused;
    private boolean finishing;
    private boolean leaving;
    /** All has been sent, and the client has yet to hang up. */
    private boolean lingering;

    private boolean delivering;
    private boolean flushRequested;
    private boolean admitted;
    private boolean moreToRead;

    private long lastRead;
    private long lastTook = System.nanoTime();
    private long deadline = System.nanoTime() + LOGIN_NANOS;

    Connection(
            SocketChannel channel,
            Selector selector,
            Function<Runnable, Transport> transport,
            Function<Connection, Handler> protocol,
            Consumer<Connection> needsFlush,
            Consumer<Connection> onHeld,
            Backlog backlog,
            QuietLog log)
            throws IOException {
        this.channel = channel;
        this.needsFlush = needsFlush;
        this.onHeld = onHeld;
        this.log = log;
        this.transport = transport.apply(this::carryOn);
        out = new SendBuffer(this.transport, backlog);
        channel.configureBlocking(false);
        channel.setOption(StandardSocketOptions.TCP_NODELAY, true);
        peer = String.valueOf(channel.getRemoteAddress()).replace("/", "");
        key = channel.register(selector, SelectionKey.OP_READ, this);
        handler = protocol.apply(this);
    }

    public boolean isOpen() {
        return channel.isOpen() && !finishing;
    }

    /** Lifts the time limit on logging in, and says how much may be left unread. */
    public void admit(int maxUnsentBytes) {
        this.maxUnsentBytes = maxUnsentBytes;
        admitted = true;
    }

    /** From now on it is left unread while this member is over its share. */
    public void chargeTo(EngineShare share) {
        this.share = share;
    }

    /** Leaves further messages unread, until {@link #resume}. */
    public void pause() {
        paused = true;
        updateInterest();
    }

    public void resume() {
        paused = false;
        carryOn();
    }

    /** Whether the socket was full at the last write, which shows that the client is far from having read it all. */
    public boolean isCongested() {
        return out.congested;
    }

    public int unsentBytes() {
        return out.remaining();
    }

    /** Whether more should be taken from a stream now. What stays in the stream costs no memory. */
    public boolean wantsMore() {
        return isOpen() && out.wantsMore();
    }

    /** Counts memory that its protocol holds for it, or has let go if negative. This may cut it off. */
    public void hold(long bytes) {
        out.hold(bytes);
    }

    public void send(byte[] bytes) {
        send(bytes, 0, bytes.length);
    }

    public void send(byte[] bytes, int offset, int length) {
        if (!isOpen()) {
            return;
        }
        if (out.remaining() + length > maxUnsentBytes) {
            cutOff();
            return;
        }
        try {
            out.makeRoom(length);
        } catch (IOException e) {
            finish();
            out.discard();
        }
        if (isOpen()) {
            out.put(bytes, offset, length);
            requestFlush();
        }
    }

    /** Closes once what is queued has been sent. */
    public void finish() {
        if (isOpen()) {
            finishing = true;
            deadline = leaving ? deadline : System.nanoTime() + FINISH_NANOS;
            requestFlush();
        }
    }

    /** Closes on a client that has done something wrong, which the log then names. */
    public void refuse(String reason) {
        if (isOpen()) {
            log.warn("Closing " + peer + ": " + reason);
            finish();
        }
    }

    /**
     * Its session is over. It is read no more, and is closed in a while even if it has not been {@linkplain #finish
     * finished}.
     */
    public void leave() {
        if (!leaving) {
            leaving = true;
            deadline = System.nanoTime() + LEAVE_NANOS;
            pause();
        }
    }

    /**
     * One input may cause any amount, so a client is cut off only if it is too far behind and has also stopped reading.
     */
    public void cutOffIfStalled(long bytesBehind, long nanoTime) {
        if (out.tookMore || !out.hasRemaining()) {
            out.tookMore = false;
            lastTook = nanoTime;
        } else if (bytesBehind > maxUnsentBytes && nanoTime - lastTook > Times.SECOND) {
            cutOff();
        }
    }

    /** For a client that has stopped reading. */
    public void cutOff() {
        refuse("it has left more than " + (maxUnsentBytes >> 20) + " MiB unread");
        out.discard();
    }

    @Override
    public String toString() {
        return peer;
    }

    long heldBytes() {
        return out.heldBytes;
    }

    void shed() {
        refuse("the clients of its protocol hold " + (Backlog.MAX_BYTES >> 20) + " MiB in all, and it holds the most");
        out.discard();
    }

    /** Its session is over, or it never had one, and it has yet to go. */
    boolean isLeaving() {
        return channel.isOpen() && (leaving || finishing);
    }

    boolean isLoggingIn() {
        return !admitted && isOpen();
    }

    void finishUnlessLeaving() {
        if (!leaving) {
            finish();
        }
    }

    void read() {
        if (lingering) {
            discard();
            return;
        }
        try {
            int count;
            int total = 0;
            do {
                count = isReading() ? transport.read(in) : 0;
                deliver();
                total += count;
                moreToRead = count > 0 && transport.buffersInput();
            } while (moreToRead && total < 2 * MAX_INCOMING_BYTES);
            if (count < 0) {
                onEndOfInput();
            }
        } catch (SSLException e) {
            refuse("TLS failed: " + e.getMessage());
            close();
        } catch (IOException e) {
            close();
        }
        updateInterest();
    }

    void refill(long nanos, boolean underLoad) {
        boolean wasSpent = allowance.isSpent();
        allowance.refill(nanos, underLoad);
        if (wasSpent || moreToRead) {
            carryOn();
        }
    }

    /** For one that is being held back. It is held again if it may not be read yet. */
    void release(long nanoTime) {
        if (isOpen() && requireNonNull(share).isOver() && nanoTime - heldSince < LONGEST_HOLD_NANOS) {
            onHeld.accept(this);
        } else {
            held = false;
            carryOn();
        }
    }

    void flush() {
        flushRequested = false;
        if (!channel.isOpen() || lingering) {
            return;
        }
        try {
            out.write();
        } catch (IOException e) {
            close();
            return;
        }
        if (!out.hasRemaining() && !transport.hasUnsent() && finishing) {
            hangUp();
            return;
        }
        shrinkIfDrained();
        if (!out.hasRemaining()) {
            handler.onDrained();
        }
        updateInterest();
    }

    void shrinkIfDrained() {
        out.shrinkIfDrained();
    }

    boolean isClosed() {
        return !channel.isOpen();
    }

    void closeIfLate(long nanoTime) {
        if (lingering && nanoTime - lastRead > QUIET_NANOS) {
            close();
        } else if ((!admitted || finishing || leaving) && nanoTime - deadline > 0) {
            if (!leaving) {
                refuse("it did not log in in time");
            }
            close();
        }
    }

    void close() {
        if (channel.isOpen()) {
            try {
                transport.close();
            } catch (IOException e) {
                LOG.debug("Closing {}", peer, e);
            }
            out.discard();
            if (!lingering) {
                handler.onClosed();
            }
        }
    }

    /**
     * Whatever arrives at a closed socket is answered with a reset, which throws away all that the client has yet to
     * read. So a member's is only shut for writing, until the member hangs up or falls quiet.
     */
    private void hangUp() {
        try {
            if (admitted) {
                transport.endOutput();
                lingering = true;
                lastRead = System.nanoTime();
                deadline = lastRead + LEAVE_NANOS;
                key.interestOps(SelectionKey.OP_READ);
                handler.onClosed();
                return;
            }
        } catch (IOException e) {
            LOG.debug("Shutting {}", peer, e);
        }
        close();
    }

    private void discard() {
        try {
            int count = channel.read(ByteBuffer.allocate(MAX_INCOMING_BYTES));
            lastRead = count > 0 ? System.nanoTime() : lastRead;
            if (count < 0) {
                onEndOfInput();
            }
        } catch (IOException e) {
            close();
        }
    }

    private void onEndOfInput() {
        if (out.hasSentAll()) {
            handler.onReadToTheEnd();
        }
        close();
    }

    /** Takes up what was left unread, or unsent. */
    private void carryOn() {
        if (!delivering) {
            deliver();
            read();
        }
    }

    private boolean isReading() {
        return isOpen() && !paused && !held && !allowance.isSpent() && !transport.isBusy();
    }

    private void deliver() {
        boolean filled = !in.hasRemaining();
        delivering = true;
        in.flip();
        for (int before = in.position(); isReading() && handler.onBytes(in); before = in.position()) {
            allowance.spend(in.position() - before);
            if (share != null && share.isOver()) {
                held = true;
                heldSince = System.nanoTime();
                onHeld.accept(this);
            }
        }
        in.compact();
        delivering = false;
        if (filled && in.capacity() < MAX_INCOMING_BYTES) {
            in = ByteBuffer.allocate(2 * in.capacity()).put(in.flip());
        } else if (!in.hasRemaining() && isReading()) {
            refuse("a message is longer than " + MAX_INCOMING_BYTES + " bytes");
        }
    }

    private void requestFlush() {
        if (!flushRequested) {
            flushRequested = true;
            needsFlush.accept(this);
        }
    }

    private void updateInterest() {
        if (key.isValid() && !lingering) {
            boolean writing = (out.hasRemaining() || transport.hasUnsent()) && !transport.isBusy();
            key.interestOps((isReading() ? SelectionKey.OP_READ : 0) | (writing ? SelectionKey.OP_WRITE : 0));
        }
    }
}
