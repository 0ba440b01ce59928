package org.breakwater.engine.risk;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Map;
import java.util.Queue;
import java.util.TreeMap;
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
import org.breakwater.engine.reference.Series;
import org.breakwater.engine.reference.Thresholds;
import org.breakwater.engine.reference.Venue;
import org.breakwater.engine.timers.Clock;
import org.jspecify.annotations.Nullable;

/** A market maker's four counters. Passing one pulls its quotes in the class, until it asks to re-enter. */
public final class QuoteLimits {
    private static final Comparator<QuoteCounters.Key> BY_NUMBER = Comparator.<QuoteCounters.Key>comparingInt(
                    key -> key.badge().number())
            .thenComparingInt(key -> key.venue().number())
            .thenComparingInt(key -> key.underlying().number());

    /** One badge's, so that a badge with none pays one look. */
    private static final class Sheet {
        final Map<QuoteCounters.Key, QuoteCounters> counters = new TreeMap<>(BY_NUMBER);
        int purged;
    }

    private final ByNumber<Identifier, Sheet> sheets = new ByNumber<>(badge -> new Sheet());
    private final Queue<QuoteCounters> traded = new ArrayDeque<>();
    private final ReferenceData reference;
    private final Clock clock;
    private final MarketWideLimits marketWide;
    private final EventSink events;

    public QuoteLimits(ReferenceData reference, Clock clock, MarketWideLimits marketWide, EventSink events) {
        this.reference = reference;
        this.clock = clock;
        this.marketWide = marketWide;
        this.events = events;
    }

    public boolean isPurged(Identifier badge, Venue venue, OptionClass underlying) {
        return sheets.of(badge).purged > 0 && of(venue, badge, underlying).purged;
    }

    /** Before the size is taken from the quote's side. */
    public void onExecution(Order side, int qty) {
        if (side.identifier.hasQuoteLimits()
                || !sheets.of(side.identifier).counters.isEmpty()) {
            QuoteCounters counters = of(side.book.venue, side.identifier, side.book.series.underlying());
            if (thresholdsOf(counters) != null) {
                counters.executions.add(
                        new QuoteCounters.Execution(clock.now(), side.book.series, side.side, qty, side.open()));
                if (!traded.contains(counters)) {
                    traded.add(counters);
                }
            }
        }
    }

    /** Looks at the counters that have moved, and purges each class that is over a limit. */
    public void enforce(Removal removal) {
        while (!traded.isEmpty()) {
            enforce(traded.remove(), removal);
        }
    }

    private void enforce(QuoteCounters counters, Removal removal) {
        Thresholds limits = requireNonNull(thresholdsOf(counters));
        LimitPassed passed = counters.passed(limits, clock.now());
        if (passed != null) {
            QuoteCounters.Key key = counters.key;
            passed.member = key.badge().member().number();
            passed.venue = key.venue().number();
            passed.identifier = key.badge().number();
            passed.underlying = key.underlying().number();
            passed.window = limits.window();
            events.onEvent(passed);
            counters.executions.clear();
            setPurged(counters, true);
            removal.quotes().purge(key.badge(), key.venue(), key.underlying()::equals, CancelReason.QUOTE_LIMIT);
            marketWide.count(Measure.PURGES, key.badge(), key.venue(), 1);
        }
    }

    public void set(Identifier badge, Venue venue, OptionClass underlying, Thresholds own) {
        of(venue, badge, underlying).own = own;
    }

    /** A purge that the market maker asks for starts its counters again. */
    public void reset(Identifier badge, Venue venue, Predicate<OptionClass> chosen) {
        forEach(badge, venue, chosen, counters -> counters.executions.clear());
    }

    public void reenter(Identifier badge, Venue venue, Predicate<OptionClass> chosen) {
        forEach(badge, venue, chosen, counters -> setPurged(counters, false));
    }

    /** Each day begins with every class open to every badge. */
    public void endDay() {
        sheets.forEach(sheet -> sheet.counters.values().forEach(counters -> {
            counters.executions.clear();
            setPurged(counters, false);
        }));
    }

    public void save(Consumer<Saved> out) {
        sheets.forEach(sheet -> sheet.counters.values().forEach(counters -> save(counters, out)));
    }

    public void restore(SavedQuoteRisk saved) {
        QuoteCounters counters = of(
                reference.venues.get(saved.venue),
                reference.identifiers.get(saved.identifier),
                reference.classes.get(saved.underlying));
        setPurged(counters, saved.purged);
        counters.own = saved.window == Times.NONE
                ? null
                : new Thresholds(saved.window, saved.percentage, saved.volume, saved.delta, saved.vega);
    }

    public void restore(SavedExecution saved) {
        Series series = reference.series.get(saved.series);
        of(reference.venues.get(saved.venue), reference.identifiers.get(saved.identifier), series.underlying())
                .executions
                .add(new QuoteCounters.Execution(saved.time, series, saved.side, saved.qty, saved.available));
    }

    private static void save(QuoteCounters counters, Consumer<Saved> out) {
        SavedQuoteRisk risk = new SavedQuoteRisk();
        risk.venue = counters.key.venue().number();
        risk.identifier = counters.key.badge().number();
        risk.underlying = counters.key.underlying().number();
        risk.purged = counters.purged;
        if (counters.own != null) {
            risk.window = counters.own.window();
            risk.percentage = counters.own.percentage();
            risk.volume = counters.own.volume();
            risk.delta = counters.own.delta();
            risk.vega = counters.own.vega();
        }
        if (counters.purged || counters.own != null) {
            out.accept(risk);
        }
        for (QuoteCounters.Execution each : counters.executions) {
            SavedExecution saved = new SavedExecution();
            saved.venue = risk.venue;
            saved.identifier = risk.identifier;
            saved.series = each.series().number();
            saved.time = each.time();
            saved.side = each.side();
            saved.qty = each.qty();
            saved.available = each.available();
            out.accept(saved);
        }
    }

    private void forEach(Identifier badge, Venue venue, Predicate<OptionClass> chosen, Consumer<QuoteCounters> action) {
        sheets.of(badge).counters.values().stream()
                .filter(counters -> counters.key.venue().equals(venue) && chosen.test(counters.key.underlying()))
                .forEach(action);
    }

    private void setPurged(QuoteCounters counters, boolean purged) {
        sheets.of(counters.key.badge()).purged += Boolean.compare(purged, counters.purged);
        counters.purged = purged;
    }

    private @Nullable Thresholds thresholdsOf(QuoteCounters counters) {
        return counters.own != null
                ? counters.own
                : reference.thresholdsOf(counters.key.badge(), counters.key.underlying());
    }

    private QuoteCounters of(Venue venue, Identifier badge, OptionClass underlying) {
        return sheets.of(badge)
                .counters
                .computeIfAbsent(new QuoteCounters.Key(venue, badge, underlying), QuoteCounters::new);
    }
}
