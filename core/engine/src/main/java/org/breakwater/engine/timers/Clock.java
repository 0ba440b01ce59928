package org.breakwater.engine.timers;

import java.util.ArrayList;
import java.util.List;

/** The time, and the timers in order of deadline. */
public final class Clock {
    public static final long NEVER = Long.MAX_VALUE;

    /** A binary heap whose timers know their place, so that any one can be stopped without a search. */
    private final List<Timer> heap = new ArrayList<>();

    private long now;

    /** The stamp of the input in hand. */
    public long now() {
        return now;
    }

    public void advanceTo(long timeNanos) {
        if (timeNanos < now) {
            throw new IllegalStateException("time went back from " + now + " to " + timeNanos);
        }
        now = timeNanos;
    }

    public void start(Timer timer) {
        if (timer.heapIndex != Timer.UNSET) {
            throw new IllegalStateException("a timer was started twice");
        }
        timer.setFor = timer.deadline();
        heap.add(timer);
        settle(timer, heap.size() - 1);
    }

    public void stop(Timer timer) {
        if (timer.heapIndex != Timer.UNSET) {
            Timer last = heap.remove(heap.size() - 1);
            if (!last.equals(timer)) {
                settle(last, timer.heapIndex);
            }
            timer.heapIndex = Timer.UNSET;
        }
    }

    /** The earliest deadline, or {@link #NEVER}. */
    public long nextDeadline() {
        while (!heap.isEmpty()) {
            Timer first = heap.get(0);
            if (first.setFor == first.deadline()) {
                return first.setFor;
            }
            first.setFor = first.deadline();
            settle(first, 0);
        }
        return NEVER;
    }

    /** Fires the earliest timer. False if none is due by the given time. */
    public boolean expireNext(long due) {
        if (nextDeadline() > Math.min(due, now)) {
            return false;
        }
        Timer first = heap.get(0);
        stop(first);
        first.expire();
        return true;
    }

    private void settle(Timer timer, int from) {
        int index = from;
        while (index > 0 && isBefore(timer, heap.get((index - 1) / 2))) {
            index = place(heap.get((index - 1) / 2), index);
        }
        for (int child = 2 * index + 1; child < heap.size(); child = 2 * index + 1) {
            if (child + 1 < heap.size() && isBefore(heap.get(child + 1), heap.get(child))) {
                child++;
            }
            if (!isBefore(heap.get(child), timer)) {
                break;
            }
            index = place(heap.get(child), index);
        }
        place(timer, index);
    }

    /** Returns the place that the timer left. */
    private int place(Timer timer, int index) {
        int left = timer.heapIndex;
        heap.set(index, timer);
        timer.heapIndex = index;
        return left;
    }

    private static boolean isBefore(Timer one, Timer other) {
        return one.setFor != other.setFor ? one.setFor < other.setFor : one.tieBreak() < other.tieBreak();
    }
}
