package org.breakwater.sequencer;

import com.lmax.disruptor.AlertException;
import com.lmax.disruptor.RingBuffer;
import com.lmax.disruptor.Sequence;
import com.lmax.disruptor.SequenceBarrier;
import com.lmax.disruptor.TimeoutException;

/**
 * Feeds a stage from the ring, a batch at a time. The Disruptor's own loop would stop at every slot, and a block of
 * quotes fills dozens.
 */
final class StageLoop implements Runnable {
    /** The last slot that the stage is done with. */
    final Sequence done;

    private final RingBuffer<Slot> ring;
    private final SequenceBarrier barrier;
    private final int mostSlots;
    private final Stage stage;
    private final Runnable onDone;

    StageLoop(
            RingBuffer<Slot> ring,
            SequenceBarrier barrier,
            Sequence done,
            int mostSlots,
            Stage stage,
            Runnable onDone) {
        this.onDone = onDone;
        this.ring = ring;
        this.barrier = barrier;
        this.done = done;
        this.mostSlots = mostSlots;
        this.stage = stage;
    }

    /** Until it is halted. A stage that throws ends it too, and no later input is reached. */
    @Override
    public void run() {
        try {
            for (long next = 0; ; next = done.get() + 1) {
                long last = Math.min(barrier.waitFor(next), next + mostSlots - 1);
                if (last >= next) {
                    done.setVolatile(take(next, last));
                    onDone.run();
                }
            }
        } catch (AlertException halted) {
            return;
        } catch (InterruptedException | TimeoutException e) {
            throw new IllegalStateException(e);
        }
    }

    void halt() {
        barrier.alert();
    }

    /** An input is whole once its first slot is published, so this may end beyond the last. Returns where. */
    private long take(long first, long last) {
        stage.onBatchStart(last - first + 1);
        long position = first - 1;
        for (long seen = position; position < last; ) {
            seen = position < seen ? seen : stage.lookAhead(ring, position, last);
            Slot slot = ring.get(position + 1);
            position += slot.count;
            stage.onInput(slot, position, position >= last);
        }
        return position;
    }
}
