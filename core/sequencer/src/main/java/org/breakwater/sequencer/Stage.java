package org.breakwater.sequencer;

import com.lmax.disruptor.RingBuffer;

/** What one of the pipeline's two threads does with the ring's inputs. */
interface Stage {
    /** So many slots are about to be taken. */
    void onBatchStart(long count);

    /** It may look at the slots after one position, up to another. Returns how far it has. */
    default long lookAhead(RingBuffer<Slot> ring, long after, long last) {
        return last;
    }

    /** The position is that of the input's last slot. */
    void onInput(Slot slot, long position, boolean endOfBatch);
}
