package org.breakwater.sequencer;

import com.lmax.disruptor.RingBuffer;
import com.lmax.disruptor.Sequence;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.LongSupplier;
import org.breakwater.engine.Engine;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.journal.Day;
import org.breakwater.journal.Durability;
import org.jspecify.annotations.Nullable;

/** The Disruptor: any number of producers, then the journal, then the engine. */
final class Pipeline implements InputSequencer {

    private static final int SLOTS = 1 << 17;
    /** A quarter of the ring, so that producers and the engine both have work while the disk has this. */
    private static final int JOURNAL_BATCH = SLOTS / 4;

    static final int ENGINE_BATCH = 8192;
    private static final int BEHIND_SLOTS = 256;
    private static final long POLL_NANOS = 50_000;
    private static final long NAP_NANOS = 500_000;
    private static final long LONGEST_NAP_NANOS = 1_500_000;

    /** About the longest that a quick disk takes over a force. */
    private static final long LONGEST_WATCH_NANOS = 500_000;

    /** With fewer slots than this in the ring, nobody else needs the engine's core. */
    static final int QUIET_SLOTS = 16;

    private static final long FULL_PAUSE_NANOS = 3_000_000;

    /** Longer than its slots, so that an input which wraps round the ring's end still lies in one piece. */
    private final byte[] slots = new byte[SLOTS * Slot.BYTES + MAX_INPUT_BYTES];

    @SuppressWarnings("ThreadLocalUsage") // There is one pipeline to a process, as a rule.
    private final ThreadLocal<Encoder> encoders = ThreadLocal.withInitial(Encoder::new);

    /** Producers read these here, since the engine's stage is written at every input, on another core. */
    private final Latencies latencies;

    private final EngineShares shares;

    private final Sleeper engineSleeper;
    private final Sleeper journalAhead;
    private final CompletableFuture<Void> stopped = new CompletableFuture<>();
    private final RingBuffer<Slot> ring;
    private final JournalStage journalStage;
    private final EngineStage engineStage;
    private final StageLoop journal;
    private final StageLoop engine;
    private final List<Thread> threads;
    private final Recorder recorder;

    private final LongSupplier clock;
    private volatile Runnable afterBatch = () -> {};
    private volatile boolean closed;
    private long lastLetThrough;
    private long filesCheckedAt = -1;

    Pipeline(Replay recovered, Recorder recorder, Durability durability, WaitStrategy waiting, LongSupplier clock) {
        this.recorder = recorder;
        this.clock = clock;
        engineSleeper = new Sleeper(waiting);
        journalAhead = new Sleeper(waiting);
        AtomicInteger offset = new AtomicInteger();
        engineStage = new EngineStage(slots, recovered, recorder, this::awaitSafe, () -> afterBatch.run());
        latencies = engineStage.latencies;
        shares = engineStage.shares;
        SleepingStages sleep = new SleepingStages(waiting, engineSleeper, engineStage::doChores);
        ring = RingBuffer.createMultiProducer(() -> new Slot(offset.getAndAdd(Slot.BYTES)), SLOTS, sleep);
        journalStage = new JournalStage(
                slots,
                recorder,
                durability,
                recovered.engine().now(),
                clock,
                engineSleeper::wake,
                this::afterJournalBatch,
                stopped::isDone);
        journal = new StageLoop(ring, ring.newBarrier(), journalStage.written, JOURNAL_BATCH, journalStage, () -> {});
        engine = new StageLoop(
                ring, ring.newBarrier(journal.done), new Sequence(), ENGINE_BATCH, engineStage, journalAhead::wake);
        ring.addGatingSequences(engine.done);
        threads = List.of(threadFor(journal, "breakwater-journal"), threadFor(engine, "breakwater-engine"));
    }

    void start() {
        threads.forEach(Thread::start);
    }

    /** Claims are served in turn, so a flood cannot starve another producer. */
    @Override
    public long publish(long timeNanos, Input input) {
        return publish(timeNanos, input, null);
    }

    @Override
    public byte[] call(Input input) {
        CompletableFuture<byte[]> events = new CompletableFuture<>();
        await(publish(Times.NONE, input, events));
        return events.join();
    }

    @Override
    public <T> CompletableFuture<T> ask(Function<Engine, T> question) {
        CompletableFuture<T> answer = engineStage.ask(question);
        LockSupport.unpark(threads.get(1));
        return answer;
    }

    private long publish(long timeNanos, Input input, @Nullable CompletableFuture<byte[]> caller) {
        long arrived = latencies.arrival(input);
        Encoder encoder = encoders.get();
        int length = InputSequencer.encode(input, encoder);
        int count = (length + Slot.BYTES - 1) / Slot.BYTES;
        if (ring.getCursor() - engine.done.get() >= SLOTS - count) {
            // The Disruptor would wake to look every few microseconds, and room comes only a batch at a time.
            LockSupport.parkNanos(FULL_PAUSE_NANOS);
        }
        long last = ring.next(count);
        long first = last - count + 1;
        // Read after the claim: close() waits for every claim that was made before it.
        boolean refused = closed;
        if (refused && stopped.isDone()) {
            throw closedException();
        }
        Slot slot = ring.get(first);
        System.arraycopy(encoder.array(), 0, slots, slot.offset, length);
        slot.count = count;
        slot.length = refused ? 0 : length;
        slot.timeNanos = timeNanos;
        slot.arrived = arrived;
        if (caller != null) {
            slot.caller = caller;
        }

        ring.publish(first, last);
        if (refused) {
            throw closedException();
        }
        return last;
    }

    @Override
    public void await(long position) {
        // It looks less often as it waits, or a long input would share its core with this.
        for (long pause = POLL_NANOS;
                engine.done.get() < position;
                pause = Math.min(pause + pause / 8, 2 * NAP_NANOS)) {
            if (stopped.isDone()) {
                throw closedException();
            }
            LockSupport.parkNanos(pause);
        }
    }

    @Override
    public void afterEachBatch(Runnable action) {
        afterBatch = action;
    }

    @Override
    public long alarm() {
        return clock.getAsLong();
    }

    @Override
    public Day day() {
        return recorder.day();
    }

    @Override
    public void drain() {
        await(ring.getCursor());
    }

    @Override
    public long recorded() {
        return engineStage.recorded();
    }

    @Override
    public boolean isUnderLoad() {
        return ring.getCursor() - engine.done.get() > SLOTS / 8;
    }

    @Override
    public Load load() {
        return new Load(
                Math.max(0, ring.getCursor() - engine.done.get()),
                SLOTS,
                journalStage.syncs(),
                journalStage.syncNanos());
    }

    @Override
    public Latencies latencies() {
        return latencies;
    }

    @Override
    public EngineShares shares() {
        return shares;
    }

    @Override
    public long nextDeadline() {
        return engineStage.nextDeadline();
    }

    @Override
    public CompletableFuture<Void> stopped() {
        return stopped;
    }

    /** No stage may skip ahead of a failure, so both stop where they are. */
    @Override
    public void fail(Throwable cause) {
        Errors.escalate(cause);
        stopped.completeExceptionally(cause);
        halt();
    }

    @Override
    public void close() {
        closed = true;
        long last = ring.getCursor();
        while (engine.done.get() < last && !stopped.isDone()) {
            LockSupport.parkNanos(POLL_NANOS);
        }
        stopped.complete(null);
        halt();
        threads.forEach(Pipeline::join);
    }

    static void join(Thread thread) {
        boolean interrupted = false;
        while (thread.isAlive()) {
            try {
                thread.join();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /**
     * While the engine is still at work on earlier batches, forcing sooner would answer nobody sooner, so the next
     * batch may grow.
     */
    private void afterJournalBatch() {
        engineSleeper.wake();
        long awaited = lastLetThrough - BEHIND_SLOTS;
        lastLetThrough = journal.done.get();
        for (long end = System.nanoTime() + LONGEST_NAP_NANOS, left = LONGEST_NAP_NANOS;
                engine.done.get() < awaited && left > 0;
                left = end - System.nanoTime()) {
            journalAhead.await(engine.done, awaited, left);
        }
        while (lastLetThrough - engine.done.get() > SLOTS / 2 && !closed) {
            LockSupport.parkNanos(NAP_NANOS);
        }
    }

    /**
     * For the engine's thread. It looks for the journal's files while the disk is forcing them. A wake-up would add a
     * quarter to a lone order's wait, so on a quiet exchange it stays awake for a while.
     */
    @SuppressWarnings("ThreadPriorityCheck") // The journal's thread may need this very core.
    private void awaitSafe(long position) {
        if (position > filesCheckedAt) {
            filesCheckedAt = journalStage.written.get();
            recorder.requireInputs();
        }
        boolean isQuiet = ring.getCursor() - engine.done.get() < QUIET_SLOTS;
        for (long start = System.nanoTime(); journalStage.safe.get() < position; ) {
            if (stopped.isDone()) {
                throw closedException();
            } else if (isQuiet && System.nanoTime() - start < LONGEST_WATCH_NANOS) {
                Thread.yield();
            } else {
                engineSleeper.await(journalStage.safe, position, Sleeper.FOR_EVER);
            }
        }
    }

    private void halt() {
        closed = true;
        journal.halt();
        engine.halt();
        threads.forEach(LockSupport::unpark);
        // Lets go of producers that are waiting for room.
        ring.removeGatingSequence(engine.done);
    }

    private Thread threadFor(StageLoop stage, String name) {
        Thread thread = new Thread(stage, name);
        thread.setUncaughtExceptionHandler((failed, cause) -> fail(cause));
        return thread;
    }
}
