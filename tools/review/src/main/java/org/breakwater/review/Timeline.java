package org.breakwater.review;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.breakwater.engine.codec.Row;
import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.event.Cancelled;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.EventType;
import org.breakwater.engine.messages.event.Killed;
import org.breakwater.engine.messages.event.LoggedOff;
import org.breakwater.engine.messages.event.QuoteCancelled;
import org.breakwater.engine.messages.event.Traded;
import org.breakwater.engine.messages.input.InputType;
import org.breakwater.replay.review.Sentences;
import org.breakwater.sequencer.DayReader;
import org.jspecify.annotations.Nullable;

/** A day at a glance: how busy each second was, and when each protection acted. */
final class Timeline {
    private static final int MAX_COLUMNS = 1_800;
    private static final int MAX_INCIDENTS_OF_A_KIND = 500;

    private enum Kind {
        KILL,
        LOSS,
        HALT,
        RANGE
    }

    /** What one second held. A block of quotes is a message for each quote. */
    private static final class Second {
        long messages;
        long trades;
        final long[] incidents = new long[Kind.values().length];
    }

    private final NavigableMap<Long, Second> seconds = new TreeMap<>();
    private final Map<Kind, Long> lastInputs = new EnumMap<>(Kind.class);
    private final Map<Kind, Long> counts = new EnumMap<>(Kind.class);
    private final List<Map<String, Object>> incidents = new ArrayList<>();
    private Second current = new Second();
    private long currentSecond = -1;

    void onInput(DayReader entry, int quotes) {
        secondOf(entry).messages += Math.max(1, quotes);
        // A halt of a class whose series were not trading has no event.
        if (entry.inputCode() == InputType.HALT.code() && !entry.hasEvent(EventType.REJECTED)) {
            note(Kind.HALT, entry, () -> new Row().with("text", Sentences.cause(entry.input(), entry.reference())));
        }
    }

    void onEvent(DayReader entry, Event event) {
        if (event instanceof Traded) {
            secondOf(entry).trades++;
        }
        Kind kind = kindOf(event);
        if (kind != null) {
            note(
                    kind,
                    entry,
                    () -> Links.of(event, entry.reference())
                            .with(
                                    "identifier",
                                    event instanceof Killed kill
                                            ? entry.reference().name(NameKind.IDENTIFIER, kill.identifier)
                                            : null)
                            .with("text", Sentences.of(event, entry.input(), entry.reference())));
        }
    }

    /** A long day has several seconds to a column. Its rates are then those of its busiest second. */
    Map<String, Object> describe() {
        long first = seconds.isEmpty() ? 0 : seconds.firstKey();
        long span = seconds.isEmpty() ? 0 : seconds.lastKey() - first + 1;
        long width = span / MAX_COLUMNS + 1;
        Map<String, long[]> columns = new LinkedHashMap<>();
        Function<String, long[]> column =
                name -> columns.computeIfAbsent(name, unused -> new long[(int) ((span + width - 1) / width)]);
        Arrays.setAll(column.apply("seconds"), at -> first + at * width);
        long[] messages = column.apply("messages");
        long[] trades = column.apply("trades");
        List<long[]> ofKinds = Stream.of(Kind.values())
                .map(kind -> column.apply(labelOf(kind)))
                .toList();
        seconds.forEach((time, second) -> {
            int at = (int) ((time - first) / width);
            messages[at] = Math.max(messages[at], second.messages);
            trades[at] = Math.max(trades[at], second.trades);
            for (int kind = 0; kind < ofKinds.size(); kind++) {
                ofKinds.get(kind)[at] += second.incidents[kind];
            }
        });
        return new Row()
                .with("columns", columns)
                .with("width", width)
                .with("incidents", List.copyOf(incidents))
                .with(
                        "incidentsInAll",
                        counts.values().stream().mapToLong(count -> count).sum())
                .map();
    }

    private static @Nullable Kind kindOf(Event event) {
        if (event instanceof Killed) {
            return Kind.KILL;
        }
        if (event instanceof LoggedOff off && off.reason.isLoss()) {
            return Kind.LOSS;
        }
        boolean byRange = (event instanceof Cancelled order && order.reason == CancelReason.TRADE_RANGE)
                || (event instanceof QuoteCancelled quote && quote.reason == CancelReason.TRADE_RANGE);
        return byRange ? Kind.RANGE : null;
    }

    /** Once for an input, however many identifiers or orders it reached. */
    @SuppressWarnings("EnumOrdinal")
    private void note(Kind kind, DayReader entry, Supplier<Row> details) {
        if (!Objects.equals(lastInputs.put(kind, entry.sequence()), entry.sequence())) {
            secondOf(entry).incidents[kind.ordinal()]++;
            if (counts.merge(kind, 1L, Long::sum) <= MAX_INCIDENTS_OF_A_KIND) {
                incidents.add(details.get()
                        .with("kind", labelOf(kind))
                        .with("seq", entry.sequence())
                        .time("time", entry.timeNanos())
                        .map());
            }
        }
    }

    private Second secondOf(DayReader entry) {
        if (entry.timeNanos() / Times.SECOND != currentSecond) {
            currentSecond = entry.timeNanos() / Times.SECOND;
            current = seconds.computeIfAbsent(currentSecond, time -> new Second());
        }
        return current;
    }

    private static String labelOf(Kind kind) {
        return kind.name().toLowerCase(Locale.ROOT);
    }
}
