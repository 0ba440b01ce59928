package org.breakwater.engine.risk;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.Measure;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.event.EventSink;
import org.breakwater.engine.messages.event.LimitPassed;
import org.breakwater.engine.messages.saved.Saved;
import org.breakwater.engine.messages.saved.SavedExecution;
import org.breakwater.engine.messages.saved.SavedQuoteRisk;
import org.breakwater.engine.protections.Removal;
import org.breakwater.engine.reference.ByNumber;
import org.breakwater.engine.reference.Identifier;
import org.breakwater.engine.reference.OptionClass;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.engine.reference.Thresholds;
import org.breakwater.engine.reference.Venue;
import org.breakwater.engine.snapshot.Snapshot;
import org.breakwater.engine.timers.Clock;
import org.jspecify.annotations.Nullable;

/** A market maker's four counters. Passing one pulls its quotes in the class, until it asks to re-enter. */
public final class QuoteLimits {
    /** In all the windows together, at 32 bytes each. */
    private static final int MOST_EXECUTIONS = 1_000_000;

    private final ByNumber<Identifier, ByNumber<Venue, ByNumber<OptionClass, QuoteCounters>>> all;
    private final Queue<QuoteCounters> traded = new ArrayDeque<>();

    private final ReferenceData reference;
    private final Clock clock;
    private final MarketWideLimits marketWide;
    private final EventSink events;
    private int executions;

    public QuoteLimits(ReferenceData reference, Clock clock, MarketWideLimits marketWide, EventSink events) {
        this.reference = reference;
        this.clock = clock;
        this.marketWide = marketWide;
        this.events = events;
        all = new ByNumber<>(badge -> new ByNumber<>(venue -> new ByNumber<>(underlying ->
                new QuoteCounters(badge, venue, underlying, reference.series, more -> executions += more))));
    }

    public boolean isPurged(Identifier badge, Venue venue, OptionClass underlying) {
        return of(badge, venue).of(underlying).purged;
    }

    /** Before the size is taken from the quote's side. */
    public void onExecution(Order side, int qty) {
        QuoteCounters counters =
                of(side.identifier(), side.book().venue).of(side.book().series.underlying());
        if (thresholdsOf(counters) != null) {
            counters.add(clock.now(), side.book().series.number(), side.side(), qty, side.open());
            if (!counters.hasMoved) {
                counters.hasMoved = true;
                traded.add(counters);
            }
        }
    }

    /** Looks at the counters that have moved, and purges each class that is over a limit. */
    public void enforce(Removal removal) {
        while (!traded.isEmpty()) {
            enforce(traded.remove(), removal);
        }
        if (executions > MOST_EXECUTIONS && reference.sharesMemory()) {
            makeRoom(removal);
        }
    }

    public void set(Identifier badge, Venue venue, OptionClass underlying, Thresholds own) {
        of(badge, venue).of(underlying).own = own;
    }

    /** A purge that the market maker asks for starts its counters again. */
    public void reset(Identifier badge, Venue venue, Predicate<OptionClass> chosen) {
        of(badge, venue).forEach(counters -> {
            if (chosen.test(counters.underlying)) {
                counters.clear();
            }
        });
    }

    public void reenter(Identifier badge, Venue venue, Predicate<OptionClass> chosen) {
        of(badge, venue).forEach(counters -> counters.purged &= !chosen.test(counters.underlying));
    }

    /** Each day begins with every class open to every badge. */
    public void endDay() {
        forEach(counters -> {
            counters.clear();
            counters.purged = false;
        });
    }

    public void joinTo(Snapshot snapshot) {
        snapshot.whole(out -> forEach(counters -> save(counters, out)));
        snapshot.restores(SavedQuoteRisk.class, this::restore);
        snapshot.restores(SavedExecution.class, this::restore);
    }

    private void enforce(QuoteCounters counters, Removal removal) {
        Thresholds limits = requireNonNull(thresholdsOf(counters));
        counters.hasMoved = false;
        LimitPassed passed = counters.passed(limits, clock.now());
        if (passed != null) {
            purge(counters, passed, removal);
        }
    }

    /**
     * A window that cannot be counted protects nobody, so the fullest are purged, until a quarter of the room is free.
     */
    private void makeRoom(Removal removal) {
        List<QuoteCounters> fullestFirst = new ArrayList<>();
        forEach(counters -> {
            Thresholds limits = thresholdsOf(counters);
            counters.lapse(clock.now() - (limits == null ? 0 : limits.window()));
            fullestFirst.add(counters);
        });
        fullestFirst.sort(Comparator.comparingInt(QuoteCounters::size).reversed());
        for (int i = 0; executions > MOST_EXECUTIONS / 4 * 3; i++) {
            LimitPassed passed = new LimitPassed();
            passed.counts = Measure.VOLUME;
            passed.count = fullestFirst.get(i).volume();
            purge(fullestFirst.get(i), passed, removal);
        }
    }

    private void purge(QuoteCounters counters, LimitPassed passed, Removal removal) {
        passed.member = counters.badge.member().number();
        passed.venue = counters.venue.number();
        passed.identifier = counters.badge.number();
        passed.underlying = counters.underlying.number();
        passed.window = requireNonNull(thresholdsOf(counters)).window();
        events.onEvent(passed);
        counters.clear();
        counters.purged = true;
        removal.quotes().purge(counters.badge, counters.venue, counters.underlying::equals, CancelReason.QUOTE_LIMIT);
        marketWide.count(Measure.PURGES, counters.badge, counters.venue, 1);
    }

    private static void save(QuoteCounters counters, Consumer<Saved> out) {
        if (counters.purged || counters.own != null) {
            SavedQuoteRisk risk = new SavedQuoteRisk();
            risk.venue = counters.venue.number();
            risk.identifier = counters.badge.number();
            risk.underlying = counters.underlying.number();
            risk.purged = counters.purged;
            if (counters.own != null) {
                risk.window = counters.own.window();
                risk.percentage = counters.own.percentage();
                risk.volume = counters.own.volume();
                risk.delta = counters.own.delta();
                risk.vega = counters.own.vega();
            }
            out.accept(risk);
        }
        counters.saveExecutions(out);
    }

    private void restore(SavedQuoteRisk saved) {
        QuoteCounters counters = of(reference.identifiers.get(saved.identifier), reference.venues.get(saved.venue))
                .of(reference.classes.get(saved.underlying));
        counters.purged = saved.purged;
        counters.own = saved.window == Times.NONE
                ? null
                : new Thresholds(saved.window, saved.percentage, saved.volume, saved.delta, saved.vega);
    }

    private void restore(SavedExecution saved) {
        of(reference.identifiers.get(saved.identifier), reference.venues.get(saved.venue))
                .of(reference.series.get(saved.series).underlying())
                .add(saved.time, saved.series, saved.side, saved.qty, saved.available);
    }

    private void forEach(Consumer<QuoteCounters> action) {
        all.forEach(badge -> badge.forEach(venue -> venue.forEach(action)));
    }

    private static @Nullable Thresholds thresholdsOf(QuoteCounters counters) {
        return counters.own != null ? counters.own : counters.badge.thresholdsIn(counters.underlying);
    }

    private ByNumber<OptionClass, QuoteCounters> of(Identifier badge, Venue venue) {
        return all.of(badge).of(venue);
    }
}
