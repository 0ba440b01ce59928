package org.breakwater.sequencer;

import java.util.concurrent.locks.LockSupport;
import java.util.function.LongSupplier;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.input.Tick;

/** Publishes a tick when a deadline is due, and at no other time. */
final class Ticker implements Runnable {
    private final Pipeline pipeline;
    private final LongSupplier clock;
    private final Thread thread = new Thread(this, "breakwater-ticker");
    private final Tick tick = new Tick();

    private volatile Runnable beforeTick = () -> {};
    private volatile long sleepingUntil;
    private volatile boolean stopped;

    Ticker(Pipeline pipeline, LongSupplier clock) {
        this.pipeline = pipeline;
        this.clock = clock;
    }

    void start() {
        thread.start();
    }

    void beforeEachTick(Runnable action) {
        beforeTick = action;
    }

    void wakeIfEarlier() {
        if (pipeline.nextDeadline() < sleepingUntil) {
            LockSupport.unpark(thread);
        }
    }

    void stop() {
        stopped = true;
        LockSupport.unpark(thread);
        Pipeline.join(thread);
    }

    @Override
    public void run() {
        try {
            while (!stopped) {
                tickOrSleep();
            }
        } catch (RuntimeException | Error e) {
            pipeline.fail(e);
        }
    }

    private void tickOrSleep() {
        long deadline = pipeline.nextDeadline();
        long now = clock.getAsLong();
        if (deadline <= now) {
            tick.due = now;
            beforeTick.run();
            pipeline.await(pipeline.publish(Times.NONE, tick));
            return;
        }
        sleepingUntil = deadline;
        if (pipeline.nextDeadline() == deadline) {
            LockSupport.parkNanos(deadline - now);
        }
    }
}
