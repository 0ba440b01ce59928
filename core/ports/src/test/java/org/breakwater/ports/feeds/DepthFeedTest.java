package org.breakwater.ports.feeds;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.breakwater.engine.ComplexDay;
import org.breakwater.engine.Engine;
import org.breakwater.engine.Fixture;
import org.breakwater.engine.Mutations;
import org.breakwater.engine.WideDay;
import org.breakwater.engine.messages.event.Traded;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.Restart;
import org.breakwater.engine.messages.input.Roll;
import org.breakwater.engine.messages.input.Tick;
import org.breakwater.journal.Cache;
import org.breakwater.journal.Day;
import org.breakwater.journal.Disk;
import org.breakwater.journal.streams.Cursor;
import org.breakwater.journal.streams.MessageStream;
import org.breakwater.journal.streams.Streams;
import org.breakwater.ports.gateway.FeedSettings;
import org.breakwater.ports.wire.WireValues;
import org.breakwater.sequencer.output.Output;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DepthFeedTest {
    private static final List<String> VENUES = List.of("ISE", "GEMX", "NOM");

    private final Set<Character> typesSeen = new TreeSet<>();

    /** {@link TopOfMarketTest} holds that feed to the same orders, and so the two agree. */
    @Test
    void afterEachInputASubscriberKnowsEveryDisplayedOrderAndNothingElse(@TempDir Path folder) throws Exception {
        for (long seed = 1; seed <= 10L * Mutations.ROUNDS; seed++) {
            run(seed, folder.resolve("seed-" + seed));
        }
        assertThat(typesSeen)
                .containsAll(
                        "HrjecXuGDkYqO".chars().mapToObj(type -> (char) type).toList());
    }

    private void run(long seed, Path folder) throws Exception {
        List<FeedSettings> feeds = VENUES.stream()
                .map(venue -> new FeedSettings(venue, "depth", List.of(), new InetSocketAddress(0), Optional.empty()))
                .toList();
        Map<String, DepthBook> books =
                VENUES.stream().collect(Collectors.toMap(venue -> venue, venue -> new DepthBook()));
        Map<String, Long> read = new HashMap<>();
        long[] volume = {0};
        try (Output output = new Output()) {
            Engine engine = WideDay.engine(output);
            ComplexDay day = new ComplexDay(seed, engine.reference(), false);
            output.tap((sequence, time, event) -> {
                day.onEvent(event);
                volume[0] += event instanceof Traded trade ? trade.qty : 0;
            });
            // The day begins with orders and quotes on its books.
            for (int step = 1; step <= 300; step++) {
                Input input = day.next();
                output.apply(engine, step, day.now(), input);
            }
            // Every other one has a bound of a few steps, so that its directory and much else go on at ticks.
            int steps = Fixture.stepsFor(seed);
            if (steps > 0) {
                Roll roll = new Roll();
                roll.next = "2030-01-07";
                output.apply(engine, 0, day.now(), Fixture.bounded(new Restart(), steps));
                while (!engine.market().backlog.isEmpty()) {
                    output.apply(engine, 0, day.now(), new Tick());
                }
                output.apply(engine, 0, day.now(), roll);
            }
            volume[0] = 0;
            Streams streams = Streams.in(new Cache(folder, Disk.REAL), List.of());
            output.beginDay(
                    engine,
                    new Day(folder.resolve("2030-01-07")),
                    streams,
                    entry -> List.of(new FeedPublisher(entry, feeds)));
            for (int step = 1; step <= 3_000; step++) {
                boolean isBehind = !engine.market().backlog.isEmpty();
                Input input = isBehind && step % 3 > 0 ? new Tick() : Fixture.bounded(day.next(), steps);
                output.apply(engine, step, day.now(), input);
                output.commit();
                for (String venue : VENUES) {
                    MessageStream stream = streams.open("feed-" + venue + "-depth");
                    Cursor cursor = stream.newCursor();
                    for (long next = read.getOrDefault(venue, 0L);
                            next < stream.size() && cursor.moveTo(next);
                            next++) {
                        ByteBuffer message = ByteBuffer.allocate(cursor.length());
                        message.put(cursor.bytes(), cursor.offset(), cursor.length());
                        books.get(venue).hear(message.array());
                    }
                    read.put(venue, stream.size());
                    assertThat(sorted(books.get(venue).entries.values().stream()))
                            .as("seed %d, input %d, %s", seed, step, input.type())
                            .isEqualTo(displayedOn(venue, engine, books.get(venue).listed));
                }
                assertThat(books.values().stream()
                                .mapToLong(book -> book.volume)
                                .sum())
                        .isEqualTo(volume[0]);
            }
        }
        books.values().forEach(book -> typesSeen.addAll(book.typesSeen));
    }

    private static List<DepthBook.Entry> displayedOn(String venue, Engine engine, Set<Integer> listed) {
        List<DepthBook.Entry> shown = new ArrayList<>();
        engine.market().books.forEach(book -> {
            boolean isAwaited =
                    book.series.number() >= engine.market().unannounced && !listed.contains(book.series.number());
            if (book.isTrading() && book.venue.name().equals(venue) && !isAwaited) {
                book.resting()
                        .forEach(order -> shown.add(new DepthBook.Entry(
                                book.series.number(),
                                (char) WireValues.of(order.side()),
                                book.displayed(order.side(), order.price()),
                                order.shown())));
            }
        });
        return sorted(shown.stream().filter(entry -> entry.price() > 0 && entry.size() > 0));
    }

    private static List<DepthBook.Entry> sorted(Stream<DepthBook.Entry> entries) {
        return entries.sorted(Comparator.comparingInt(DepthBook.Entry::series)
                        .thenComparing(DepthBook.Entry::side)
                        .thenComparingLong(DepthBook.Entry::price)
                        .thenComparingInt(DepthBook.Entry::size))
                .toList();
    }
}
