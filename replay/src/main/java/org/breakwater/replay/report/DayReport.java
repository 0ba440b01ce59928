package org.breakwater.replay.report;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.breakwater.config.text.Counts;
import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.event.Accepted;
import org.breakwater.engine.messages.event.Cancelled;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.EventType;
import org.breakwater.engine.messages.event.Killed;
import org.breakwater.engine.messages.event.QuoteCancelled;
import org.breakwater.engine.messages.event.Traded;
import org.breakwater.journal.Day;
import org.breakwater.replay.review.Filters;
import org.breakwater.replay.review.Selection;
import org.breakwater.replay.review.Tally;
import org.breakwater.replay.review.WallClock;
import org.breakwater.replay.review.Window;
import org.breakwater.sequencer.DayReader;

/** One day's part of a report: a summary, a timeline of sessions and protections, charts, and the events. */
final class DayReport {

    private static final int MAX_CHARTS = 6;
    private static final Set<EventType> PROTECTIONS = EnumSet.of(
            EventType.LOGGED_IN,
            EventType.LOGIN_REJECTED,
            EventType.LOGGED_OFF,
            EventType.TIMEOUT_SET,
            EventType.KILLED,
            EventType.REENTRY_ENABLED,
            EventType.CLEARING_NOTIFIED,
            EventType.QUOTES_PURGED,
            EventType.LIMIT_PASSED,
            EventType.PHASE_CHANGED,
            EventType.BUSTED,
            EventType.ADJUSTED);

    private final Selection entries;
    private final Filters filters;
    private final Tally tally;
    private final EventLog timeline = new EventLog();
    private final EventLog events = new EventLog();
    private final Map<Charts.Place, Long> activity = new LinkedHashMap<>();
    private final LongSummaryStatistics sequences = new LongSummaryStatistics();
    private final LongSummaryStatistics times = new LongSummaryStatistics();
    private final Set<Long> kills = new HashSet<>();
    private long rangeCancels;
    private long busts;
    private long trades;
    private long contracts;

    private DayReport(Selection entries, Filters filters) {
        this.entries = entries;
        this.filters = filters;
        tally = new Tally(entries.entry().reference());
    }

    /** Empty if nothing in the window passes the filters. */
    static Optional<Html> of(Window window, Filters filters) {
        try (Selection entries = new Selection(window, filters)) {
            DayReport report = new DayReport(entries, filters);
            while (entries.next()) {
                report.add(entries.entry());
            }
            return report.sequences.getCount() == 0 ? Optional.empty() : Optional.of(report.html(window.day()));
        }
    }

    private void add(DayReader entry) {
        sequences.accept(entry.sequence());
        times.accept(entry.timeNanos());
        entry.forEachEvent(event -> {
            if (entries.concerns(event)) {
                add(entry, event);
            }
        });
    }

    private void add(DayReader entry, Event event) {
        tally.add(event);
        events.add(entry, event);
        if (isProtection(event)) {
            timeline.add(entry, event);
        }
        rangeCancels += reasonOf(event) == CancelReason.TRADE_RANGE ? 1 : 0;
        busts += event.type() == EventType.BUSTED ? 1 : 0;
        if (event instanceof Killed) {
            kills.add(entry.sequence());
        }
        if (event instanceof Traded trade) {
            trades++;
            contracts += trade.qty;
            activity.merge(new Charts.Place(trade.venue, trade.series), 1L, Long::sum);
        } else if (event instanceof Accepted order && order.strategy == 0) {
            activity.merge(
                    new Charts.Place(
                            entry.reference().ports.get(order.port).venue().number(), order.series),
                    1L,
                    Long::sum);
        }
    }

    private static CancelReason reasonOf(Event event) {
        return event instanceof Cancelled cancel
                ? cancel.reason
                : event instanceof QuoteCancelled cancel ? cancel.reason : CancelReason.USER;
    }

    private static boolean isProtection(Event event) {
        CancelReason reason = reasonOf(event);
        return PROTECTIONS.contains(event.type())
                || reason == CancelReason.TRADE_RANGE
                || reason == CancelReason.PRICE_LEVEL
                || reason == CancelReason.KILL_SWITCH
                || reason == CancelReason.DISCONNECT;
    }

    private Html html(Day day) {

        List<Charts.Place> busiest = activity.keySet().stream()
                .sorted(Comparator.comparing(activity::get).reversed())
                .limit(MAX_CHARTS)
                .toList();
        List<Html> charts = Charts.of(
                new Window(day, sequences.getMin(), sequences.getMax()),
                times.getMin(),
                times.getMax(),
                busiest,
                entries.entry().reference());
        String summary = String.format(
                Locale.ROOT,
                "From %s to %s, %s time (inputs %d to %d). Inputs: %,d. Events: %,d. Trades: %,d, of %,d contracts.",
                WallClock.show(times.getMin()),
                WallClock.show(times.getMax()),
                Times.ZONE,
                sequences.getMin(),
                sequences.getMax(),
                sequences.getCount(),
                events.size(),
                trades,
                contracts);
        return Html.of(
                Html.template("day.html"),
                Report.titleOf(Window.dateOf(day).toString(), filters),
                summary,
                figures(),
                members(),
                Counts.of(timeline.size(), "event"),
                timeline.html(),
                (activity.size() > MAX_CHARTS ? "the busiest " + MAX_CHARTS + " of " : "")
                        + Counts.of(activity.size(), "book"),
                charts.isEmpty() ? Html.of("<p>No orders or trades.</p>") : charts,
                Counts.of(events.size(), "event"),
                events.html());
    }

    private List<Html> figures() {
        return List.of(
                figure(trades, "trades"),
                figure(contracts, "contracts"),
                figure(busts, "trades busted"),
                figure(kills.size(), "kills"),
                figure(total(Tally.Count.LOSSES), "sessions lost"),
                figure(rangeCancels, "range cancels"),
                figure(total(Tally.Count.PURGES), "quote purges"),
                figure(total(Tally.Count.REJECTS), "rejects"));
    }

    private long total(Tally.Count count) {
        return tally.members().stream()
                .mapToLong(member -> tally.of(member, count))
                .sum();
    }

    private static Html figure(long count, String label) {
        return Html.of("<div><b>%s</b>%s</div>", String.format(Locale.ROOT, "%,d", count), label);
    }

    private Html members() {
        String only = filters.names().get(NameKind.MEMBER);
        List<Tally.Count> counts = Stream.of(Tally.Count.values())
                .filter(count -> tally.members().stream().anyMatch(member -> tally.of(member, count) != 0))
                .toList();
        return Html.table(
                Stream.concat(Stream.of("member"), counts.stream().map(count -> count.heading))
                        .toList(),
                tally.members().stream()
                        .filter(member -> only == null || only.equals(member))
                        .map(member -> Stream.concat(
                                        Stream.of(member),
                                        counts.stream()
                                                .map(count ->
                                                        String.format(Locale.ROOT, "%,d", tally.of(member, count))))
                                .toList())
                        .toList());
    }
}
