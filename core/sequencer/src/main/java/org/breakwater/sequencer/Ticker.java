package org.breakwater.sequencer;

import java.time.LocalDate;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.LongSupplier;
import org.breakwater.engine.Engine;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.input.EndDay;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.Roll;
import org.breakwater.engine.messages.input.Tick;
import org.breakwater.engine.work.Budget;
import org.breakwater.journal.Day;
import org.breakwater.sequencer.output.Output;

/** Publishes a tick when a deadline is due, and at no other time. At midnight it ends the day and rolls the journal. */
final class Ticker implements Runnable {
    /** In a cluster the alarm goes off a little after the deadline, once it has been through the log. */
    private static final long ALARM_POLL_NANOS = 200_000;

    private final InputSequencer sequencer;

    private final DiskWatch disk;
    private final LongSupplier clock;
    private final Output output;
    private final Thread thread = new Thread(this, "breakwater-ticker");
    private final Tick tick = new Tick();
    private volatile Runnable beforeTick = () -> {};
    private volatile Runnable beforeRoll = () -> {};
    private volatile Runnable afterRoll = () -> {};
    private volatile long sleepingUntil;
    private volatile boolean stopped;
    private long dayEnds;

    Ticker(InputSequencer sequencer, DiskWatch disk, LongSupplier clock, Output output) {
        this.output = output;
        this.disk = disk;
        this.sequencer = sequencer;

        this.clock = clock;
        dayEnds = endOf(sequencer.day());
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
        if (sequencer.nextDeadline() < sleepingUntil) {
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
            sequencer.fail(e);
        }
    }

    /** False if nothing was. What was due before midnight goes in the old day, however late it comes. */
    boolean publishWhatIsDue() {
        disk.look(clock.getAsLong());
        long now = sequencer.alarm();
        long due = Math.min(now, dayEnds - 1);
        if (sequencer.nextDeadline() <= due) {
            tick(due);
        } else if (now >= dayEnds) {
            roll(now);
        } else {
            return false;
        }
        return true;
    }

    private void sleep() {
        long deadline = sequencer.nextDeadline();
        sleepingUntil = deadline;
        long next = Math.min(deadline, dayEnds);
        if (sequencer.nextDeadline() == deadline && sequencer.alarm() < next) {
            long wait = next - clock.getAsLong();
            LockSupport.parkNanos(wait > 0 ? Math.min(wait, DiskWatch.INTERVAL) : ALARM_POLL_NANOS);
        }
    }

    private void tick(long due) {
        tick.due = due;
        beforeTick.run();
        send(tick);
    }

    /** The ports say their goodbyes in the old day, and start again on the new one once it has an entry. */
    private void roll(long now) {
        expireBeforeLogoffs();
        EndDay end = new EndDay();
        end.next = Times.dateAt(now).toString();
        send(end);
        beforeRoll.run();
        sequencer.drain();
        finishLeftovers(engine -> !engine.market().backlog.isEmpty());
        sequencer.answer(engine -> output.lastInputs()).forEach(input -> sequencer.publish(Times.NONE, input));
        Roll roll = new Roll();
        roll.next = end.next;
        send(roll);
        dayEnds = endOf(sequencer.day());
        tick(now);
        afterRoll.run();
    }

    /** In a large market, what expires at midnight takes many inputs, and members must hear of it before they go. */
    private void expireBeforeLogoffs() {
        if (sequencer.answer(Engine::isLarge)) {
            tick(dayEnds - 1);
            finishLeftovers(engine -> engine.market().backlog.hasWorkOf(Budget.EXCHANGE));
        }
    }

    private void finishLeftovers(Function<Engine, Boolean> anyAreLeft) {
        while (!stopped && sequencer.answer(anyAreLeft)) {
            tick(dayEnds - 1);
        }
    }

    private void send(Input input) {
        sequencer.await(sequencer.publish(Times.NONE, input));
    }

    static long endOf(Day day) {
        return Times.midnightAfter(LocalDate.parse(day.name()));
    }
}
