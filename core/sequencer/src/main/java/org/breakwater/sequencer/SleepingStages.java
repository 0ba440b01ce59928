package org.breakwater.sequencer;

import com.lmax.disruptor.AlertException;
import com.lmax.disruptor.Sequence;
import com.lmax.disruptor.SequenceBarrier;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/**
 * Both stages sleep when they have nothing to do, unless the operator has cores to spare. Disruptor's own blocking
 * strategies would have the engine spin for as long as the journal waits for the disk.
 */
final class SleepingStages implements com.lmax.disruptor.WaitStrategy {
    private static final long UNPUBLISHED_PAUSE_NANOS = 20_000;

    /**
     * Waking a core that has gone idle takes a fifth as long as a force, and an order would do that three times. So
     * while orders come one by one and this close together, the journal's thread keeps one core awake.
     */
    private static final long LINGER_NANOS = 2_000_000;

    /** Between chores. An engine that kept its core would leave an order's other threads waiting for one. */
    private static final long REST_NANOS = 500_000;

    private final Sleeper journal;
    private final Sleeper engine;
    private final WaitStrategy strategy;
    private final BooleanSupplier engineChores;
    private long lastAskedByJournal = -1;
    private long lastWaitOfJournal = Long.MAX_VALUE;

    /** The engine does its chores while it has no input, and sleeps once they say that there are no more. */
    SleepingStages(WaitStrategy strategy, Sleeper engine, BooleanSupplier engineChores) {
        this.strategy = strategy;
        this.engine = engine;
        this.engineChores = engineChores;
        journal = new Sleeper(strategy);
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    public long waitFor(long sequence, Sequence cursor, Sequence upstream, SequenceBarrier barrier)
            throws AlertException {
        if (upstream == cursor) {
            return waitForProducers(sequence, cursor, barrier);
        }
        while (upstream.get() < sequence) {
            barrier.checkAlert();
            engine.await(upstream, sequence, engineChores.getAsBoolean() ? REST_NANOS : Sleeper.FOR_EVER);
        }
        // The Disruptor looks at every slot up to the one returned, and would do so again for each batch of a backlog.
        return Math.min(upstream.get(), sequence + Pipeline.ENGINE_BATCH - 1);
    }

    @SuppressWarnings("ThreadPriorityCheck") // Any other thread may have the core.
    private long waitForProducers(long sequence, Sequence cursor, SequenceBarrier barrier) throws AlertException {
        if (sequence == lastAskedByJournal && !strategy.staysAwake()) {
            // The slot is claimed but not yet published, perhaps by a producer that is waiting for room.
            LockSupport.parkNanos(UNPUBLISHED_PAUSE_NANOS);
        }
        boolean lingers = sequence - lastAskedByJournal < Pipeline.QUIET_SLOTS && lastWaitOfJournal < LINGER_NANOS;
        lastAskedByJournal = sequence;
        long start = System.nanoTime();
        while (cursor.get() < sequence) {
            barrier.checkAlert();
            if (lingers && System.nanoTime() - start < LINGER_NANOS) {
                Thread.yield();
            } else {
                journal.await(cursor, sequence, Sleeper.FOR_EVER);
            }
        }
        lastWaitOfJournal = System.nanoTime() - start;
        return cursor.get();
    }

    @Override
    public void signalAllWhenBlocking() {
        journal.wake();
    }
}
