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
import org.breakwater.engine.timers.Clock;
import org.jspecify.annotations.Nullable;

/** Market Wide Risk Protection, and the market maker's market-wide parameter. Passing either trips the Kill Switch. */
public final class MarketWideLimits {
    /** Orders that are loaded earlier than this before the open are not counted. */
    private static final long COUNTED_BEFORE_OPEN = 30 * 60 * Times.SECOND;

    private static final class Window {
        final Limit limit;

        /** Pairs of a time and a count, oldest first. */
        final LongArrayQueue entries = new LongArrayQueue();

        long total;
        boolean passed;

        Window(Limit limit) {
            this.limit = limit;
        }

        void add(long time, int count) {
            entries.offerLong(time);
            entries.offerLong(count);
            total += count;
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
        if (order.identifier.member().limits().length > 0 && !isLoadedEarly(order.book)) {
            count(Measure.ORDERS, order.identifier, order.book.venue, 1);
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
        Window window = passed.poll();
        if (window == null) {
            return null;
        }
        LimitPassed event = new LimitPassed();
        event.member = window.limit.member().number();
        event.limit = window.limit.number();
        event.counts = window.limit.counts();
        event.count = window.total;
        event.max = window.limit.max();
        event.window = window.limit.window();
        events.onEvent(event);
        window.entries.clear();
        window.total = 0;
        window.passed = false;
        return window.limit;
    }

    public void save(Consumer<Saved> out) {
        SavedCount saved = new SavedCount();
        windows.forEach(window -> {
            saved.limit = window.limit.number();
            for (LongArrayQueue.LongIterator entries = window.entries.iterator(); entries.hasNext(); ) {
                saved.time = entries.nextValue();
                saved.count = (int) entries.nextValue();
                out.accept(saved);
            }
        });
    }

    public void restore(SavedCount saved, ReferenceData reference) {
        windows.of(reference.limits.get(saved.limit)).add(saved.time, saved.count);
    }

    private void add(Window window, int count) {
        while (!window.entries.isEmpty() && window.entries.peekLong() <= clock.now() - window.limit.window()) {
            window.entries.pollLong();
            window.total -= window.entries.pollLong();
        }
        window.add(clock.now(), count);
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
