package org.breakwater.sequencer;

/** What one of the pipeline's two threads does with the ring's inputs. */
interface Stage {
    /** So many slots are about to be taken. */
    void onBatchStart(long count);

    /** The position is that of the input's last slot. */
    void onInput(Slot slot, long position, boolean endOfBatch);
}
