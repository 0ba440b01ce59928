package org.breakwater.sequencer;

import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Lets one thread sleep until another has work for it. Ringing costs one read while the sleeper is awake. */
final class Bell {
    private volatile @Nullable Thread sleeper;

    /** The sleeper calls this, looks for work once more, and only then parks. */
    void listen() {
        sleeper = Thread.currentThread();
    }

    void stopListening() {
        sleeper = null;
    }

    void ring() {
        Thread thread = sleeper;
        if (thread != null) {
            sleeper = null;
            LockSupport.unpark(thread);
        }
    }
}
