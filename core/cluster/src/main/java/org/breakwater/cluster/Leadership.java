package org.breakwater.cluster;

import io.aeron.Publication;
import io.aeron.cluster.client.AeronCluster;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.LongSupplier;
import org.agrona.concurrent.IdleStrategy;
import org.breakwater.engine.Engine;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.journal.Day;
import org.breakwater.sequencer.EngineShares;
import org.breakwater.sequencer.Errors;
import org.breakwater.sequencer.InputSequencer;
import org.breakwater.sequencer.Latencies;
import org.breakwater.sequencer.Load;
import org.breakwater.sequencer.Replica;

/**
 * One leader's way into the log. It ends with the leadership, and is never resumed, so the log has all of its inputs up
 * to some point and none after. Only the newest term is heard, so an input's place in it gives its sequence number.
 */
final class Leadership implements InputSequencer {
    private static final int MAX_IN_FLIGHT = 1 << 17;
    private static final long POLL_NANOS = 50_000;
    private static final long WATCH_MILLIS = 10;

    /** Every node holds what is in flight until it is confirmed. */
    private static final int MAX_BYTES_IN_FLIGHT = 16 << 20;

    /** With no input to carry them, fingerprints go alone after this long, since the followers wait for them. */
    private static final long QUIET_NANOS = 50 * Times.MILLISECOND;

    private static final long KEEP_ALIVE_NANOS = Times.SECOND;

    private record Caller(long sequence, CompletableFuture<byte[]> events) {}

    private final AeronCluster session;
    private final BooleanSupplier stillLeads;
    private final LongSupplier clock;
    private final Replica replica;
    private final CompletableFuture<Void> stopped = new CompletableFuture<>();
    private final Queue<Caller> callers = new ConcurrentLinkedQueue<>();
    private final Queue<Fingerprint> fingerprints = new ArrayDeque<>();
    private final Encoder encoder = new Encoder();
    private final byte[] waiting = new byte[Batch.FULL_BYTES + MAX_INPUT_BYTES];
    private final Batch batch = new Batch();
    private final IdleStrategy idle = Consensus.idle();
    private final Thread sender = new Thread(this::send, "breakwater-ingress");
    private final Latencies latencies = new Latencies();

    /** By sequence number, for the inputs in flight. */
    private final long[] arrivals = new long[MAX_IN_FLIGHT];

    private boolean sendsOrigin;
    private int waitingBytes;
    private long bytesInFlight;
    private boolean isPinged;
    private boolean closed;
    private volatile boolean released;
    private volatile long published;
    private volatile long recorded;
    private volatile long nextDeadline;
    private volatile Runnable afterBatch = () -> {};

    /** The replica has applied all that came before this session. */
    Leadership(AeronCluster session, Replica replica, LongSupplier clock, BooleanSupplier stillLeads) {
        this.session = session;
        this.replica = replica;
        this.clock = clock;
        this.stillLeads = stillLeads;
        published = replica.sequence();
        recorded = replica.sequence();
        nextDeadline = replica.nextDeadline();
    }

    /** Before it starts. The log is to go on from where the journal ends. */
    void beginWithOrigin() {
        batch.writeOrigin(replica.sequence(), replica.now());
        bytesInFlight = batch.length();
        sendsOrigin = true;
    }

    /** Whether its exchange has been closed, and so no longer uses the journal. */
    boolean isReleased() {
        return released;
    }

    /** Sends a batch soon, even if it is empty. */
    synchronized void ping() {
        isPinged = true;
    }

    void start() {
        sender.start();
    }

    /** Aeron stamps every input, so the time given is not used. */
    @Override
    @SuppressWarnings("NonAtomicVolatileUpdate") // It is written under the lock.
    public synchronized long publish(long timeNanos, Input input) {
        long arrived = latencies.arrival(input);
        while ((waitingBytes >= Batch.FULL_BYTES || published - recorded >= MAX_IN_FLIGHT) && !stopped.isDone()) {
            pause();
        }
        if (closed || stopped.isDone()) {
            throw closedException();
        }
        int length = InputSequencer.encode(input, encoder);
        if (waitingBytes == 0) {
            notifyAll();
        }
        System.arraycopy(encoder.array(), 0, waiting, waitingBytes, length);
        waitingBytes += length;
        arrivals[(int) ((published + 1) % MAX_IN_FLIGHT)] = arrived;
        return ++published;
    }

    @Override
    public byte[] call(Input input) {
        Caller caller;
        // The input cannot be sent, and so answered, until the lock is let go.
        synchronized (this) {
            caller = new Caller(publish(Times.NONE, input), new CompletableFuture<>());
            callers.add(caller);
        }
        await(caller.sequence);
        return caller.events.join();
    }

    @Override
    public <T> CompletableFuture<T> ask(Function<Engine, T> question) {
        return replica.ask(question);
    }

    @Override
    public void await(long position) {
        while (recorded < position) {
            if (stopped.isDone()) {
                throw closedException();
            }
            LockSupport.parkNanos(POLL_NANOS);
        }
    }

    @Override
    public void drain() {
        await(published);
    }

    @Override
    public void afterEachBatch(Runnable action) {
        afterBatch = action;
    }

    @Override
    public long recorded() {
        return recorded;
    }

    @Override
    public long nextDeadline() {
        return nextDeadline;
    }

    @Override
    public long alarm() {
        return clock.getAsLong();
    }

    @Override
    public Day day() {
        return replica.day();
    }

    @Override
    public boolean isUnderLoad() {
        return published - recorded > MAX_IN_FLIGHT / 8;
    }

    @Override
    public Load load() {
        return new Load(Math.max(0, published - recorded), MAX_IN_FLIGHT, 0, 0);
    }

    @Override
    public Latencies latencies() {
        return latencies;
    }

    @Override
    public EngineShares shares() {
        return replica.shares();
    }

    @Override
    public CompletableFuture<Void> stopped() {
        return stopped;
    }

    @Override
    public void fail(Throwable cause) {
        Errors.escalate(cause);
        stopped.completeExceptionally(cause);
    }

    @Override
    public void close() {
        synchronized (this) {
            closed = true;
            // With the last fingerprints, the followers' journals end where this one does.
            while ((recorded < published || bytesInFlight > 0 || !fingerprints.isEmpty()) && !stopped.isDone()) {
                pause();
            }
        }
        stopped.complete(null);
        while (sender.isAlive()) {
            LockSupport.parkNanos(POLL_NANOS);
        }
        released = true;
    }

    /** The engine's thread calls this, {@link #vouch}, {@link #onBatchApplied} and {@link #onFlushed}. */
    void onApplied(long sequence, Encoder events) {
        latencies.onApplied(arrivals[(int) (sequence % MAX_IN_FLIGHT)]);
        Caller first = callers.peek();
        if (first != null && first.sequence == sequence) {
            callers.remove().events.complete(events.toByteArray());
        }
    }

    synchronized void vouch(Fingerprint own) {
        fingerprints.add(own);
    }

    synchronized void onBatchApplied(int length) {
        bytesInFlight -= length;
    }

    void onFlushed() {
        latencies.onAnswered();
        nextDeadline = replica.nextDeadline();
        recorded = replica.sequence();
        afterBatch.run();
        synchronized (this) {
            notifyAll();
        }
    }

    private void send() {
        try (session) {
            if (sendsOrigin) {
                offer();
            }
            for (long lastSent = System.nanoTime(); isOn(); ) {
                long silence = System.nanoTime() - lastSent;
                if (gather(silence > QUIET_NANOS)) {
                    offer();
                    lastSent = System.nanoTime();
                } else if (silence > KEEP_ALIVE_NANOS && session.sendKeepAlive()) {
                    lastSent = System.nanoTime();
                }
            }
        } catch (RuntimeException | Error e) {
            fail(isOn() ? e : new DeposedException());
        }
    }

    /** False if there is nothing to send yet. */
    private synchronized boolean gather(boolean quiet) {
        boolean isDue = waitingBytes > 0 || (quiet && (isPinged || !fingerprints.isEmpty()));
        if (!isDue || bytesInFlight > MAX_BYTES_IN_FLIGHT) {
            pause();
            return false;
        }
        batch.write(fingerprints, waiting, waitingBytes);
        bytesInFlight += batch.length();
        waitingBytes = 0;
        isPinged = false;
        notifyAll();
        return true;
    }

    private void offer() {
        idle.reset();
        while (isOn()) {
            long result = session.offer(batch.buffer, 0, batch.length());
            if (result > 0) {
                return;
            }
            if (result == Publication.CLOSED || result == Publication.NOT_CONNECTED) {
                fail(new DeposedException());
            }
            idle.idle();
        }
    }

    private boolean isOn() {
        if (!stillLeads.getAsBoolean()) {
            fail(new DeposedException());
        }
        return !stopped.isDone();
    }

    @SuppressWarnings("WaitNotInLoop") // Its callers loop.
    private synchronized void pause() {
        try {
            wait(WATCH_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("interrupted while the cluster's log was full", e);
        }
    }
}
