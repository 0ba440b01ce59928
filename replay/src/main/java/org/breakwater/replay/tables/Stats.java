package org.breakwater.replay.tables;

import java.io.IOException;
import java.io.Writer;
import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.ToLongFunction;
import org.breakwater.engine.codec.Row;
import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.event.Cancelled;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.LoginRejected;
import org.breakwater.engine.messages.event.QuoteCancelled;
import org.breakwater.engine.messages.event.QuoteRejected;
import org.breakwater.engine.messages.event.Quoted;
import org.breakwater.engine.messages.event.QuotesPurged;
import org.breakwater.engine.messages.event.Rejected;
import org.breakwater.replay.review.Filters;
import org.breakwater.replay.review.Selection;
import org.breakwater.replay.review.Window;
import org.breakwater.sequencer.DayReader;
import org.jspecify.annotations.Nullable;

/** Volumes, message rates, rejects and removals, added up over the windows of one day or several. */
public final class Stats {
    /** One table of the statistics. Each of its rows also says which it is in, as "section". */
    public record Section(String name, String title, List<Map<String, Object>> rows) {}

    public static final List<String> COLUMNS = List.of(
            "section",
            "name",
            "trades",
            "contracts",
            "premium",
            "bought",
            "sold",
            "filledAway",
            "busted",
            "count",
            "perSecond",
            "peakPerSecond",
            "peakAt");

    private final Filters filters;
    private final Map<String, Volume> classes = new TreeMap<>();
    private final Map<String, Volume> series = new TreeMap<>();
    private final Map<String, Volume> members = new TreeMap<>();
    private final Map<String, Rate> messages = new TreeMap<>();
    private final Map<String, Long> rejects = new TreeMap<>();
    private final Map<String, LongSummaryStatistics> removals = new TreeMap<>();
    /** From each day's first input to its last. */
    private long seconds;

    public Stats(Filters filters) {
        this.filters = filters;
    }

    public void add(Window window) {
        Trades.forEach(window, filters, this::add);
        LongSummaryStatistics times = new LongSummaryStatistics();
        try (Selection entries = new Selection(window, filters)) {
            while (entries.next()) {
                times.accept(entries.entry().timeNanos() / Times.SECOND);
                add(entries);
            }
        }
        seconds += times.getCount() == 0 ? 0 : times.getMax() - times.getMin() + 1;
    }

    public boolean isEmpty() {
        return seconds == 0;
    }

    /** In each, the largest come first. */
    public List<Section> sections() {
        return List.of(
                section(
                        "class",
                        "Volume by class",
                        classes,
                        Volume::contracts,
                        (volume, row) -> volume.describe(row, false)),
                section(
                        "series",
                        "Volume by series",
                        series,
                        Volume::contracts,
                        (volume, row) -> volume.describe(row, false)),
                section(
                        "member",
                        "Volume by member",
                        members,
                        Volume::contracts,
                        (volume, row) -> volume.describe(row, true)),
                section(
                        "messages",
                        "Messages by kind",
                        messages,
                        Rate::count,
                        (rate, row) -> rate.describe(row, seconds)),
                section(
                        "rejects",
                        "Rejects by reason",
                        rejects,
                        count -> count,
                        (count, row) -> row.with("count", count)),
                section(
                        "removals",
                        "Removals by reason",
                        removals,
                        LongSummaryStatistics::getCount,
                        (removed, row) -> row.with("count", removed.getCount()).with("contracts", removed.getSum())));
    }

    /** For people, a table of each section. Otherwise one table, with the columns of them all. */
    public void write(TableFormat format, Writer out) throws IOException {
        if (format != TableFormat.TABLE) {
            try (Table table = format.table(COLUMNS, out)) {
                sections().forEach(section -> section.rows.forEach(table::add));
            }
            return;
        }
        for (Section section : sections()) {
            out.append(section.name.equals("class") ? "" : "\n")
                    .append(section.title)
                    .append(section.rows.isEmpty() ? ": none\n" : "\n");
            if (!section.rows.isEmpty()) {
                try (Table table = format.table(
                        section.rows.get(0).keySet().stream().skip(1).toList(), out)) {
                    section.rows.forEach(table::add);
                }
            }
        }
    }

    private void add(Trade trade) {
        classes.computeIfAbsent(trade.series().underlying().name(), name -> new Volume())
                .add(trade);
        series.computeIfAbsent(trade.series().name(), name -> new Volume()).add(trade);
        add(trade, trade.buyer(), Side.BUY);
        add(trade, trade.seller(), Side.SELL);
    }

    private void add(Trade trade, Trade.@Nullable Party party, Side side) {
        if (party != null
                && filters.allows(NameKind.MEMBER, party.port().member().name())) {
            members.computeIfAbsent(party.port().member().name(), name -> new Volume())
                    .add(trade, side);
        }
    }

    private void add(Selection entries) {
        DayReader entry = entries.entry();
        int quotes = entry.forEachEventButQuotes(event -> {
            if (entries.concerns(event)) {
                add(event);
            }
        });
        if (entries.isOwnInput()) {
            count("all inputs", entry.timeNanos(), 1);
            count(entry.input().type().label(), entry.timeNanos(), 1);
            count(
                    "quotes accepted",
                    entry.timeNanos(),
                    filters.names().containsKey(NameKind.SERIES) ? quotesOfSeries(entries) : quotes);
        }
    }

    private static int quotesOfSeries(Selection entries) {
        return (int) entries.entry().events().stream()
                .filter(event -> event instanceof Quoted && entries.concerns(event))
                .count();
    }

    private void count(String kind, long timeNanos, int count) {
        if (count > 0) {
            messages.computeIfAbsent(kind, name -> new Rate()).add(timeNanos, count);
        }
    }

    private void add(Event event) {
        if (event instanceof Rejected rejected) {
            rejects.merge(rejected.reason.label(), 1L, Long::sum);
        } else if (event instanceof QuoteRejected rejected) {
            rejects.merge(rejected.reason.label(), 1L, Long::sum);
        } else if (event instanceof LoginRejected rejected) {
            rejects.merge(rejected.reason.label(), 1L, Long::sum);
        } else if (event instanceof Cancelled cancel) {
            removed(cancel.reason, cancel.qty);
        } else if (event instanceof QuoteCancelled cancel) {
            removed(cancel.reason, cancel.qty);
        } else if (event instanceof QuotesPurged purge) {
            // Its event does not say how large the quotes were.
            removed(purge.reason, 0);
        }
    }

    private void removed(CancelReason reason, int qty) {
        removals.computeIfAbsent(reason.label(), name -> new LongSummaryStatistics())
                .accept(qty);
    }

    private static <T> Section section(
            String name, String title, Map<String, T> all, ToLongFunction<T> size, BiFunction<T, Row, Row> describe) {
        return new Section(
                name,
                title,
                all.entrySet().stream()
                        .sorted(Comparator.comparingLong(each -> -size.applyAsLong(each.getValue())))
                        .map(each -> describe.apply(
                                        each.getValue(),
                                        new Row().with("section", name).with("name", each.getKey()))
                                .map())
                        .toList());
    }
}
