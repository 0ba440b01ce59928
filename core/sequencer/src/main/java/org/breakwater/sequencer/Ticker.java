package org.breakwater.sequencer;

import java.time.LocalDate;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongSupplier;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.input.EndDay;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.Roll;
import org.breakwater.engine.messages.input.Tick;
import org.breakwater.journal.Day;

/** Publishes a tick when a deadline is due, and at no other time. At midnight it ends the day and rolls the journal. */
final class Ticker implements Runnable {
    private final Pipeline pipeline;
    private final Recorder recorder;
    private final DiskWatch disk;
    private final LongSupplier clock;
    private final Thread thread = new Thread(this, "breakwater-ticker");
    private final Tick tick = new Tick();
    private volatile Runnable beforeTick = () -> {};
    private volatile Runnable beforeRoll = () -> {};
    private volatile Runnable afterRoll = () -> {};
    private volatile long sleepingUntil;
    private volatile boolean stopped;
    private long dayEnds;

    Ticker(Pipeline pipeline, Recorder recorder, DiskWatch disk, LongSupplier clock) {
        this.disk = disk;
        this.pipeline = pipeline;
        this.recorder = recorder;
        this.clock = clock;
        dayEnds = endOf(recorder.day());
    }

    void start() {
        thread.start();
    }

    void beforeEachTick(Runnable action) {
        beforeTick = action;
    }

    void aroundEachRoll(Runnable before, Runnable after) {
        beforeRoll = before;
        afterRoll = after;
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
                if (!publishWhatIsDue()) {
                    sleep();
                }
            }
        } catch (RuntimeException | Error e) {
            pipeline.fail(e);
        }
    }

    /** False if nothing was. What was due before midnight goes in the old day, however late it comes. */
    boolean publishWhatIsDue() {
        long now = clock.getAsLong();
        disk.look(now);
        long due = Math.min(now, dayEnds - 1);
        if (pipeline.nextDeadline() <= due) {
            tick(due);
        } else if (now >= dayEnds) {
            roll(now);
        } else {
            return false;
        }
        return true;
    }

    private void sleep() {
        long deadline = pipeline.nextDeadline();
        sleepingUntil = deadline;
        if (pipeline.nextDeadline() == deadline) {
            LockSupport.parkNanos(Math.min(DiskWatch.INTERVAL, Math.min(deadline, dayEnds) - clock.getAsLong()));
        }
    }

    private void tick(long due) {
        tick.due = due;
        beforeTick.run();
        send(tick);
    }

    /** The ports say their goodbyes in the old day, and start again on the new one once it has an entry. */
    private void roll(long now) {
        EndDay end = new EndDay();
        end.next = Exchange.dateAt(now).toString();
        send(end);
        beforeRoll.run();
        Roll roll = new Roll();
        roll.next = end.next;
        send(roll);
        dayEnds = endOf(recorder.day());
        tick(now);
        afterRoll.run();
    }

    private void send(Input input) {
        pipeline.await(pipeline.publish(Times.NONE, input));
    }

    private static long endOf(Day day) {
        return Exchange.midnightAfter(LocalDate.parse(day.name()));
    }
}
