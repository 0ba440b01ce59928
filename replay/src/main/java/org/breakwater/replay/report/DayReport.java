package org.breakwater.replay.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.event.Accepted;
import org.breakwater.engine.messages.event.Cancelled;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.EventType;
import org.breakwater.engine.messages.event.QuoteCancelled;
import org.breakwater.engine.messages.event.Traded;
import org.breakwater.journal.Day;
import org.breakwater.replay.review.Filters;
import org.breakwater.replay.review.Selection;
import org.breakwater.replay.review.Sentences;
import org.breakwater.replay.review.Tally;
import org.breakwater.replay.review.WallClock;
import org.breakwater.replay.review.Window;
import org.breakwater.sequencer.DayReader;

/** One day's part of a report: a summary, a timeline of sessions and protections, charts, and the events. */
final class DayReport {
    private static final int MAX_TIMELINE = 1_000;
    private static final int MAX_EVENTS = 5_000;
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
    private final List<List<Object>> timeline = new ArrayList<>();
    private final List<List<Object>> events = new ArrayList<>();
    private final Map<Charts.Place, Long> activity = new LinkedHashMap<>();
    private final LongSummaryStatistics sequences = new LongSummaryStatistics();
    private final LongSummaryStatistics times = new LongSummaryStatistics();
    private long eventCount;
    private long timelineCount;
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
        if (++eventCount <= MAX_EVENTS) {
            events.add(row(entry, event));
        }
        if (isProtection(event) && ++timelineCount <= MAX_TIMELINE) {
            timeline.add(row(entry, event));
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

    private static boolean isProtection(Event event) {
        CancelReason reason = event instanceof Cancelled cancel
                ? cancel.reason
                : event instanceof QuoteCancelled cancel ? cancel.reason : CancelReason.USER;
        return PROTECTIONS.contains(event.type())
                || reason == CancelReason.TRADE_RANGE
                || reason == CancelReason.PRICE_LEVEL
                || reason == CancelReason.KILL_SWITCH
                || reason == CancelReason.DISCONNECT;
    }

    private static List<Object> row(DayReader entry, Event event) {
        return List.of(
                WallClock.show(entry.timeNanos()),
                entry.sequence(),
                Sentences.cause(entry.input(), entry.reference()),
                Sentences.of(event, entry.input(), entry.reference()));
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
                eventCount,
                trades,
                contracts);
        return Html.of(
                Html.template("day.html"),
                Report.titleOf(Window.dateOf(day).toString(), filters),
                summary,
                members(),
                table(timeline, timelineCount),
                charts.isEmpty() ? Html.of("<p>No orders or trades.</p>") : charts,
                activity.size() > MAX_CHARTS
                        ? "These are the busiest " + MAX_CHARTS + " of " + activity.size() + " books."
                        : "",
                table(events, eventCount));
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

    private static Html table(List<List<Object>> rows, long count) {
        if (rows.isEmpty()) {
            return Html.of("<p>None.</p>");
        }
        return Html.of(
                "%s%s",
                count > rows.size()
                        ? Html.of(
                                "<p>The first %s of %s. Narrow the window for the rest, or use dump.</p>",
                                rows.size(), count)
                        : "",
                Html.table(List.of("time", "input", "cause", "what happened"), rows));
    }
}
