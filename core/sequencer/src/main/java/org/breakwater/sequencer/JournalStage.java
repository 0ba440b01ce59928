package org.breakwater.sequencer;

import com.lmax.disruptor.EventHandler;
import com.lmax.disruptor.Sequence;
import java.util.function.LongSupplier;
import org.breakwater.journal.Durability;
import org.breakwater.journal.LogWriter;

/**
 * Stamps and journals inputs. It lets a batch through to the engine only once it is safe, so no reply can come too
 * early.
 */
final class JournalStage implements EventHandler<Slot> {
    private final byte[] slots;
    private final LogWriter inputs;
    private final Durability durability;
    private final LongSupplier clock;
    private final Runnable afterBatch;
    private Sequence safe = new Sequence();
    private long timeNanos;
    private volatile long syncs;
    private volatile long syncNanos;

    JournalStage(byte[] slots, LogWriter inputs, Durability durability, LongSupplier clock, Runnable afterBatch) {
        this.slots = slots;
        this.inputs = inputs;
        this.durability = durability;
        this.clock = clock;
        this.afterBatch = afterBatch;
    }

    @Override
    public void setSequenceCallback(Sequence sequence) {
        safe = sequence;
    }

    /** All of a batch had arrived by now, so one reading of the clock serves it. */
    @Override
    public void onBatchStart(long batchSize, long queueDepth) {
        timeNanos = Math.max(timeNanos, clock.getAsLong());
    }

    @Override
    public void onEvent(Slot slot, long position, boolean endOfBatch) {
        if (slot.length > 0) {
            timeNanos = Math.max(timeNanos, slot.timeNanos);
            slot.timeNanos = timeNanos;
            inputs.append(timeNanos, slots, slot.offset, slot.length);
        }
        if (endOfBatch) {
            inputs.flush();
            if (durability == Durability.SYNC) {
                force();
            }
            safe.setVolatile(position);
            afterBatch.run();
        }
    }

    long syncs() {
        return syncs;
    }

    long syncNanos() {
        return syncNanos;
    }

    @SuppressWarnings("NonAtomicVolatileUpdate") // Only this stage's thread writes them.
    private void force() {
        long start = System.nanoTime();
        inputs.force();
        syncNanos += System.nanoTime() - start;
        syncs++;
    }
}
