package org.breakwater.sequencer;

import com.lmax.disruptor.AlertException;
import com.lmax.disruptor.Sequence;
import com.lmax.disruptor.SequenceBarrier;
import com.lmax.disruptor.WaitStrategy;
import java.util.concurrent.locks.LockSupport;

/**
 * Both stages sleep when they have nothing to do. Disruptor's own blocking strategies would have the engine spin for as
 * long as the journal waits for the disk.
 */
final class SleepingStages implements WaitStrategy {
    private static final int SPINS = 200;
    private static final long UNPUBLISHED_PAUSE_NANOS = 20_000;

    final Bell engine = new Bell();
    private final Bell journal = new Bell();
    private long lastAskedByJournal = -1;

    @Override
    @SuppressWarnings("ReferenceEquality")
    public long waitFor(long sequence, Sequence cursor, Sequence upstream, SequenceBarrier barrier)
            throws AlertException {
        boolean isJournal = upstream == cursor;
        if (isJournal) {
            if (sequence == lastAskedByJournal) {
                // The slot is claimed but not yet published, perhaps by a producer that is waiting for room.
                LockSupport.parkNanos(UNPUBLISHED_PAUSE_NANOS);
            }
            lastAskedByJournal = sequence;
        }
        for (int spin = 0; spin < SPINS && upstream.get() < sequence; spin++) {
            Thread.onSpinWait();
        }
        Bell bell = isJournal ? journal : engine;
        while (upstream.get() < sequence) {
            bell.listen();
            barrier.checkAlert();
            if (upstream.get() < sequence) {
                LockSupport.park();
            }
            bell.stopListening();
        }
        // The Disruptor looks at every slot up to the one returned, and would do so again for each batch of a backlog.
        return isJournal ? upstream.get() : Math.min(upstream.get(), sequence + Pipeline.ENGINE_BATCH - 1);
    }

    @Override
    public void signalAllWhenBlocking() {
        journal.ring();
    }
}
