package org.breakwater.cli.review;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.breakwater.console.board.Overview;
import org.breakwater.engine.Engine;
import org.breakwater.engine.codec.Row;
import org.breakwater.engine.codec.TextForm;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Osi;
import org.breakwater.engine.reference.Series;
import org.breakwater.journal.Day;
import org.breakwater.replay.review.Filters;
import org.breakwater.replay.review.WallClock;
import org.breakwater.replay.review.Window;
import org.breakwater.replay.text.InputException;
import org.breakwater.sequencer.Replay;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "state",
        description =
                "Print the books, strategies, away quotes, auctions, sessions and blocks as they stood at one moment.",
        footer = "%nExample:%n  breakwater state my-exchange/data --at 10:31:05.250")
public final class StateCommand implements Callable<Integer> {
    /** How it is written. */
    enum Format {
        YAML,
        JSON
    }

    @Mixin
    Journals journals = new Journals();

    @Option(
            names = "--at",
            paramLabel = "TIME|SEQ",
            description =
                    "A time, New York's unless it says, a date for its end, or the number of the last input to include. The end by default.")
    @Nullable
    String at;

    @Option(
            names = "--series",
            paramLabel = "OSI",
            description = "Only this series' books, strategies and away quotes.")
    @Nullable
    String series;

    @Option(names = "--orders", description = "List each live order and quote too.")
    boolean orders;

    @Option(names = "--format", paramLabel = "yaml|json", description = "YAML by default.")
    Format format = Format.YAML;

    private record Moment(Day day, Engine engine, long sequence, boolean isReached) {}

    /** The latest that has been found, of those by the time asked for. */
    private @Nullable Moment moment;

    @Override
    public Integer call() {
        List<Day> days = journals.days();
        for (int i = days.size() - 1; i >= 0 && (moment == null || lacksSeries(moment)); i--) {
            journals.review(days.get(i), this::lookIn);
        }
        if (moment == null) {
            return journals.conclude(
                    at,
                    at,
                    false,
                    () -> new InputException(at + " is before the first input; " + Window.extentOf(days.get(0))));
        }
        Moment found = moment;
        if (found.isReached) {
            print(found.engine, found.sequence);
        }
        return journals.conclude(
                Long.toString(found.sequence + 1),
                at,
                found.isReached,
                () -> new InputException("there is no input " + at + "; " + Window.extentOf(found.day)));
    }

    /** One that has expired is in no later day. */
    private boolean lacksSeries(Moment found) {
        return at == null && series != null && found.engine.reference().series.find(symbol()) == null;
    }

    private String symbol() {
        return series == null ? "" : Osi.ofSpoken(series).map(Osi::symbol).orElse(Osi.unpadded(series));
    }

    private void lookIn(Day day) {
        long sequence = at == null ? Long.MAX_VALUE : Window.upTo(day, at);
        if (sequence > day.openingSequence()) {
            try (Replay replay = Window.replayTo(day, sequence)) {
                moment = new Moment(
                        day, replay.engine(), replay.sequence(), at == null || replay.sequence() >= sequence);
            }
        }
    }

    private void print(Engine engine, long sequence) {
        Map<String, Object> head =
                new Row().with("seq", sequence).time("time", engine.now()).map();
        Map<String, List<Map<String, Object>>> lists = listsOf(engine);
        TextForm text = new TextForm();
        if (format == Format.JSON) {
            head.putAll(lists);
            System.out.println(text.json(head));
            return;
        }
        System.out.println("seq: " + sequence + "\ntime: " + head.get("time") + "  # of that input: "
                + WallClock.show(engine.now()) + " in New York");
        lists.forEach((name, rows) -> {
            System.out.println(name + (rows.isEmpty() ? ": []" : ":"));
            rows.forEach(row -> System.out.println("  - " + text.braces(row)));
        });
    }

    private Map<String, List<Map<String, Object>>> listsOf(Engine engine) {
        String symbol = symbol();
        if (series != null) {
            new Filters(Map.of(NameKind.SERIES, symbol), Optional.empty(), Set.of()).requireKnown(engine.reference());
        }
        Supplier<IntStream> chosen = () -> engine.reference()
                .series
                .all()
                .filter(each -> symbol.isEmpty() || each.name().equals(symbol))
                .mapToInt(Series::number);
        Overview overview = new Overview(engine);
        Map<String, Stream<Map<String, Object>>> streams = new LinkedHashMap<>();
        streams.put(
                "books",
                engine.reference()
                        .venues
                        .all()
                        .flatMap(venue -> overview.books(venue, chosen.get(), Integer.MAX_VALUE)));
        streams.put(
                "strategies",
                engine.reference()
                        .venues
                        .all()
                        .flatMap(venue -> overview.strategies(venue, chosen.get(), Integer.MAX_VALUE)));
        streams.put("awayQuotes", overview.awayQuotes(chosen.get()));
        streams.put("auctions", overview.auctions(true));
        streams.put("routes", overview.routes());
        streams.put("sessions", overview.sessions(member -> true));
        streams.put("blocks", overview.blocks(member -> true));
        if (orders) {
            streams.put("orders", overview.orders(member -> true, Long.MAX_VALUE));
            streams.put("quotes", overview.quotes(member -> true, Integer.MAX_VALUE));
        }
        Map<String, List<Map<String, Object>>> lists = new LinkedHashMap<>();
        streams.forEach((name, rows) -> lists.put(
                name,
                rows.filter(row -> symbol.isEmpty() || isAbout(row, symbol)).toList()));
        lists.remove("strategies", List.of());
        return lists;
    }

    private static boolean isAbout(Map<String, Object> row, String symbol) {
        Object series = row.getOrDefault("series", row.getOrDefault("legs", symbol));
        return List.of(series.toString().split(" ", -1)).contains(symbol);
    }
}
