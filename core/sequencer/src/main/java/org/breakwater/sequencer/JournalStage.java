package org.breakwater.sequencer;

import com.lmax.disruptor.Sequence;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.input.InputType;
import org.breakwater.journal.Durability;
import org.breakwater.journal.LogWriter;

/**
 * Stamps and journals inputs. The engine is given a batch as soon as it is written, and works on it during the force,
 * but lets nothing out until it is {@link #safe}.
 */
final class JournalStage implements Stage {
    private final byte[] slots;
    private final Recorder recorder;
    private final BooleanSupplier stopped;
    private LogWriter inputs;
    private final Durability durability;
    private final LongSupplier clock;
    private final Runnable afterWrite;
    private final Runnable afterBatch;
    final Sequence written = new Sequence();

    /** The last place in the ring whose input is as safe as the durability asks. */
    final Sequence safe = new Sequence();

    private long timeNanos;
    private volatile long syncs;
    private volatile long syncNanos;

    JournalStage(
            byte[] slots,
            Recorder recorder,
            Durability durability,
            long lastStamp,
            LongSupplier clock,
            Runnable afterWrite,
            Runnable afterBatch,
            BooleanSupplier stopped) {
        this.recorder = recorder;
        this.timeNanos = lastStamp;
        this.stopped = stopped;
        this.slots = slots;
        this.inputs = recorder.inputs();
        this.durability = durability;
        this.clock = clock;
        this.afterWrite = afterWrite;
        this.afterBatch = afterBatch;
    }

    /** All of a batch had arrived by now, so one reading of the clock serves it. */
    @Override
    public void onBatchStart(long count) {
        timeNanos = Math.max(timeNanos, clock.getAsLong());
    }

    @Override
    public void onInput(Slot slot, long position, boolean endOfBatch) {
        boolean rolls = slot.length > 0 && slots[slot.offset] == InputType.ROLL.code();
        if (slot.length > 0) {
            timeNanos = Math.max(timeNanos, slot.timeNanos);
            slot.timeNanos = timeNanos;
            inputs.append(timeNanos, slots, slot.offset, slot.length);
        }
        if (endOfBatch || rolls) {
            inputs.flush();
            written.setVolatile(position);
            if (durability == Durability.SYNC || rolls) {
                afterWrite.run();
                force();
            }
            safe.setVolatile(position);
            afterBatch.run();
        }
        if (rolls) {
            awaitNextDay();
        }
    }

    /** The next input belongs in a folder that only the engine can begin, since it begins with the engine's state. */
    private void awaitNextDay() {
        while (recorder.inputs().equals(inputs)) {
            if (stopped.getAsBoolean()) {
                throw new IllegalStateException("the exchange stopped as its day rolled");
            }
            LockSupport.parkNanos(Times.MILLISECOND);
        }
        inputs = recorder.inputs();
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
