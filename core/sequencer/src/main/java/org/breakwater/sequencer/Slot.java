package org.breakwater.sequencer;

import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** One place in the ring. An input that needs more room takes the slots after it too, which are left with no length. */
final class Slot {
    static final int BYTES = 64;

    /** Where its bytes are in the array that all slots share. */
    final int offset;

    int length;
    long timeNanos;
    /** Waits for the input's encoded events, if anything does. */
    @Nullable
    CompletableFuture<byte[]> caller;

    Slot(int offset) {
        this.offset = offset;
    }
}
