package org.breakwater.sequencer;

import com.lmax.disruptor.Sequence;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** How one of the pipeline's threads waits for another to reach a place in the ring. */
final class Sleeper {
    static final long FOR_EVER = 0;

    private final WaitStrategy strategy;
    private volatile @Nullable Thread asleep;

    Sleeper(WaitStrategy strategy) {
        this.strategy = strategy;
    }

    /** Sleeps unless the sequence has reached the position, for at most so long. It may return sooner, so ask again. */
    void await(Sequence sequence, long position, long mostNanos) {
        if (strategy.staysAwake()) {
            return;
        }
        asleep = Thread.currentThread();
        if (sequence.get() < position) {
            if (mostNanos == FOR_EVER) {
                LockSupport.park();
            } else {
                LockSupport.parkNanos(mostNanos);
            }
        }
        asleep = null;
    }

    /** For whoever has moved the sequence. It costs one read while the sleeper is awake. */
    void wake() {
        Thread thread = asleep;
        if (thread != null) {
            asleep = null;
            LockSupport.unpark(thread);
        }
    }
}
