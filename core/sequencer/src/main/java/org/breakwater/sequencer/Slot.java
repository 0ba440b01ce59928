package org.breakwater.sequencer;

import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** One place in the ring. An input that needs more room takes the slots after it too. */
final class Slot {
    static final int BYTES = 64;

    /** Where its bytes are in the array that all slots share. */
    final int offset;

    /** How many slots the input takes. */
    int count = 1;

    /** 0 if it was refused, since the pipeline was closing. */
    int length;

    long timeNanos;

    /** When it was submitted, if it is being timed. */
    long arrived;
    /** Waits for the input's encoded events, if anything does. */
    @Nullable
    CompletableFuture<byte[]> caller;

    Slot(int offset) {
        this.offset = offset;
    }
}
