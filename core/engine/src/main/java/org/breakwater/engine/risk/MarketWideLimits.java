package org.breakwater.engine.risk;

import java.util.ArrayDeque;
import java.util.Queue;
import org.breakwater.engine.book.Book;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.messages.Measure;
import org.breakwater.engine.messages.Phase;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.event.EventSink;
import org.breakwater.engine.messages.event.LimitPassed;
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
        event.count = window.total();
        event.max = window.limit.max();
        event.window = window.limit.window();
        events.onEvent(event);
        window.clear();
        return window.limit;
    }

    public void joinTo(Snapshot snapshot, ReferenceData reference) {
        snapshot.whole(out -> windows.forEach(window -> window.save(out)));
        snapshot.restores(SavedCount.class, saved -> restore(saved, reference));
    }

    private void restore(SavedCount saved, ReferenceData reference) {
        windows.of(reference.limits.get(saved.limit)).add(saved.time, saved.count);
    }

    private void add(Window window, int count) {
        if (window.count(clock.now(), count) && !window.passed) {
            window.passed = true;
            passed.add(window);
        }
    }

    private boolean isLoadedEarly(Book book) {
        Schedule schedule = book.venue.schedule();
        return book.phase() == Phase.PRE_OPEN
                && schedule != null
                && clock.now() < schedule.openOn(schedule.dateAt(clock.now())) - COUNTED_BEFORE_OPEN;
    }
}
