package org.breakwater.engine.risk;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.Consumer;
import org.agrona.collections.LongArrayQueue;
import org.breakwater.engine.book.Book;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.messages.Measure;
import org.breakwater.engine.messages.Phase;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.event.EventSink;
import org.breakwater.engine.messages.event.LimitPassed;
import org.breakwater.engine.messages.saved.Saved;
import org.breakwater.engine.messages.saved.SavedCount;
import org.breakwater.engine.reference.ByNumber;
import org.breakwater.engine.reference.Identifier;
import org.breakwater.engine.reference.Limit;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.engine.reference.Schedule;
import org.breakwater.engine.reference.Venue;
import org.breakwater.engine.snapshot.Snapshot;
import org.breakwater.engine.timers.Clock;
import org.jspecify.annotations.Nullable;

/** Market Wide Risk Protection, and the market maker's market-wide parameter. Passing either trips the Kill Switch. */
public final class MarketWideLimits {
    /** Orders that are loaded earlier than this before the open are not counted. */
    private static final long COUNTED_BEFORE_OPEN = 30 * 60 * Times.SECOND;

    private static final class Window {
        final Limit limit;

        /** Pairs of a time and a count, oldest first, without the latest. */
        final LongArrayQueue earlier = new LongArrayQueue();

        /**
         * A batch of inputs has one stamp, so under load the window holds an entry for each batch and not each order.
         */
        long latestTime;

        long latestCount;

        long total;
        boolean passed;

        Window(Limit limit) {
            this.limit = limit;
        }

        void add(long time, long count) {
            if (time != latestTime && latestCount > 0) {
                earlier.offerLong(latestTime);
                earlier.offerLong(latestCount);
                latestCount = 0;
            }
            latestTime = time;
            latestCount += count;
            total += count;
        }

        /** The latest stays, so this follows an {@link #add}. */
        void forgetThrough(long time) {
            while (!earlier.isEmpty() && earlier.peekLong() <= time) {
                earlier.pollLong();
                total -= earlier.pollLong();
            }
        }

        void clear() {
            earlier.clear();
            latestCount = 0;
            total = 0;
            passed = false;
        }
    }

    private final ByNumber<Limit, Window> windows = new ByNumber<>(Window::new);
    private final Queue<Window> passed = new ArrayDeque<>();
    private final Clock clock;
    private final EventSink events;

    public MarketWideLimits(Clock clock, EventSink events) {
        this.clock = clock;
        this.events = events;
    }

    public void onOrder(Order order) {
        if (order.identifier().member().limits().length > 0 && !isLoadedEarly(order.book())) {
            count(Measure.ORDERS, order.identifier(), order.book().venue, 1);
        }
    }

    public void count(Measure measure, Identifier identifier, Venue venue, int count) {
        for (Limit limit : identifier.member().limits()) {
            if (limit.counts() == measure && limit.isListed() && limit.covers(identifier) && limit.covers(venue)) {
                add(windows.of(limit), count);
            }
        }
    }

    /** The next limit that has been passed, which is told of and starts again from nothing. */
    public @Nullable Limit nextPassed() {
        return passed.isEmpty() ? null : tellOf(passed.remove());
    }

    private Limit tellOf(Window window) {
        LimitPassed event = new LimitPassed();
        event.member = window.limit.member().number();
        event.limit = window.limit.number();
        event.counts = window.limit.counts();
        event.count = window.total;
        event.max = window.limit.max();
        event.window = window.limit.window();
        events.onEvent(event);
        window.clear();
        return window.limit;
    }

    public void joinTo(Snapshot snapshot, ReferenceData reference) {
        snapshot.whole(this::save);
        snapshot.restores(SavedCount.class, saved -> restore(saved, reference));
    }

    private void save(Consumer<Saved> out) {
        SavedCount saved = new SavedCount();
        windows.forEach(window -> {
            saved.limit = window.limit.number();
            for (LongArrayQueue.LongIterator entries = window.earlier.iterator(); entries.hasNext(); ) {
                saved.time = entries.nextValue();
                saved.count = entries.nextValue();
                out.accept(saved);
            }
            if (window.latestCount > 0) {
                saved.time = window.latestTime;
                saved.count = window.latestCount;
                out.accept(saved);
            }
        });
    }

    private void restore(SavedCount saved, ReferenceData reference) {
        windows.of(reference.limits.get(saved.limit)).add(saved.time, saved.count);
    }

    private void add(Window window, int count) {
        window.add(clock.now(), count);
        window.forgetThrough(clock.now() - window.limit.window());
        if (window.total > window.limit.max() && !window.passed) {
            window.passed = true;
            passed.add(window);
        }
    }

    private boolean isLoadedEarly(Book book) {
        Schedule schedule = book.venue.schedule();
        return book.phase == Phase.PRE_OPEN
                && schedule != null
                && clock.now() < schedule.openOn(schedule.dateAt(clock.now())) - COUNTED_BEFORE_OPEN;
    }
}
