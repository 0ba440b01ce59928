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

    private final Sleeper journal;
    private final Sleeper engine;
    private final WaitStrategy strategy;
    private final BooleanSupplier engineChores;
    private long lastAskedByJournal = -1;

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
        boolean isJournal = upstream == cursor;
        if (isJournal && sequence == lastAskedByJournal && !strategy.staysAwake()) {
            // The slot is claimed but not yet published, perhaps by a producer that is waiting for room.
            LockSupport.parkNanos(UNPUBLISHED_PAUSE_NANOS);
        }
        if (isJournal) {
            lastAskedByJournal = sequence;
        }
        while (upstream.get() < sequence) {
            barrier.checkAlert();
            if (isJournal || !engineChores.getAsBoolean()) {
                (isJournal ? journal : engine).await(upstream, sequence, Sleeper.FOR_EVER);
            }
        }
        // The Disruptor looks at every slot up to the one returned, and would do so again for each batch of a backlog.
        return isJournal ? upstream.get() : Math.min(upstream.get(), sequence + Pipeline.ENGINE_BATCH - 1);
    }

    @Override
    public void signalAllWhenBlocking() {
        journal.wake();
    }
}
