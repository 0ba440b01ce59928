package org.breakwater.review;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.breakwater.console.web.Download;
import org.breakwater.engine.codec.Row;
import org.breakwater.replay.review.Filters;
import org.breakwater.replay.review.Window;
import org.breakwater.replay.tables.Stats;
import org.breakwater.replay.tables.Table;
import org.breakwater.replay.tables.TableFormat;
import org.breakwater.replay.tables.Trades;
import org.breakwater.replay.text.InputException;

/**
 * What {@code trades} and {@code stats} print: the first rows for a page, or with a "format" all of them, as a file.
 */
final class Tables {
    private static final int MAX_ROWS = 500;

    private Tables() {}

    static Object trades(Query query) {
        List<Window> windows = query.windows();
        Filters filters = knownFilters(query, windows);
        if (query.given("format").isPresent()) {
            TableFormat format = formatOf(query);
            return fileOf("trades", query, format, out -> {
                try (Table table = format.ofTrades(out)) {
                    windows.forEach(window -> Trades.forEach(window, filters, trade -> table.add(trade.row())));
                }
            });
        }
        List<Map<String, Object>> rows = new ArrayList<>();
        AtomicLong count = new AtomicLong();
        windows.forEach(window -> Trades.forEach(window, filters, trade -> {
            if (count.incrementAndGet() <= MAX_ROWS) {
                rows.add(new Row()
                        .withAll(trade.row())
                        .with("day", window.day().name())
                        .map());
            }
        }));
        return Map.of("trades", rows, "inAll", count.get());
    }

    static Object stats(Query query) {
        List<Window> windows = query.windows();
        Stats stats = new Stats(knownFilters(query, windows));
        windows.forEach(stats::add);
        if (query.given("format").isPresent()) {
            TableFormat format = formatOf(query);
            return fileOf("stats", query, format, out -> stats.write(format, out));
        }
        return stats.sections().stream()
                .collect(Collectors.toMap(
                        Stats.Section::name,
                        section -> Map.of(
                                "rows",
                                section.rows().stream().limit(MAX_ROWS).toList(),
                                "inAll",
                                section.rows().size())));
    }

    private static Filters knownFilters(Query query, List<Window> windows) {
        Filters filters = query.filters();
        if (!filters.names().isEmpty()) {
            filters.requireKnown(
                    query.days().surveyOf(windows.get(windows.size() - 1).day()).wholeReference());
        }
        return filters;
    }

    private static TableFormat formatOf(Query query) {
        return Stream.of(TableFormat.values())
                .filter(format -> format.name().equalsIgnoreCase(query.text("format")))
                .findFirst()
                .orElseThrow(() -> new InputException("'format' is table, csv or jsonl"));
    }

    private static Download fileOf(String name, Query query, TableFormat format, Download.Content content) {
        String days = query.text("day").equals("all") ? "" : "-" + query.day().name();
        return new Download(
                name + days + query.given("member").map(member -> "-" + member).orElse("") + "." + format.extension,
                format.mediaType,
                content);
    }
}
