package org.breakwater.sequencer;

import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Lets one thread sleep until another has work for it. Waking costs one read while the sleeper is awake. */
final class Sleeper {
    private volatile @Nullable Thread asleep;

    /** The sleeper calls this, looks for work once more, and only then parks. */
    void prepare() {
        asleep = Thread.currentThread();
    }

    void awake() {
        asleep = null;
    }

    void wake() {
        Thread thread = asleep;
        if (thread != null) {
            asleep = null;
            LockSupport.unpark(thread);
        }
    }
}
