package org.breakwater.cluster;

import java.util.concurrent.locks.LockSupport;
import org.breakwater.engine.messages.Times;

/** Waits for threads that look at a flag, and must not be interrupted, since that would close their files. */
final class Threads {
    private Threads() {}

    static Thread daemon(Runnable task, String name) {
        Thread thread = new Thread(task, name);
        thread.setDaemon(true);
        return thread;
    }

    static void stop(Thread thread) {
        while (thread.isAlive()) {
            LockSupport.unpark(thread);
            LockSupport.parkNanos(Times.MILLISECOND);
        }
    }
}
