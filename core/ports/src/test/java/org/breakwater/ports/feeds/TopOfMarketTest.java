package org.breakwater.ports.feeds;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.breakwater.engine.ComplexDay;
import org.breakwater.engine.Engine;
import org.breakwater.engine.WideDay;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.messages.Capacity;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.reference.Venue;
import org.breakwater.journal.Cache;
import org.breakwater.journal.Day;
import org.breakwater.journal.Disk;
import org.breakwater.journal.streams.Cursor;
import org.breakwater.journal.streams.MessageStream;
import org.breakwater.journal.streams.Streams;
import org.breakwater.ports.gateway.FeedSettings;
import org.breakwater.sequencer.output.Output;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TopOfMarketTest {
    /** By venue, series and side. */
    private final Map<List<Object>, List<Long>> heard = new HashMap<>();

    /** By venue and series. */
    private final Set<List<Object>> trading = new HashSet<>();

    private boolean clearsAtAHalt;

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
    void afterEachInputASubscriberKnowsWhatRestsAtEachBestPrice(long seed, @TempDir Path folder) throws Exception {
        clearsAtAHalt = seed % 2 == 0;
        List<FeedSettings> feeds = Stream.of("ISE", "GEMX", "NOM")
                .map(venue -> new FeedSettings(venue, "top", List.of(), new InetSocketAddress(0), Optional.empty()))
                .toList();
        try (Output output = new Output()) {
            Engine engine = WideDay.engine(output);
            WideDay day = new ComplexDay(seed, engine.reference(), false);
            output.tap((sequence, time, event) -> day.onEvent(event));
            Streams streams = Streams.in(new Cache(folder, Disk.REAL), List.of());
            output.beginDay(
                    engine,
                    new Day(folder.resolve("2030-01-07")),
                    streams,
                    entry -> List.of(new FeedPublisher(entry, feeds)));
            long[] read = new long[feeds.size() + 1];
            for (int step = 1; step <= 3_000; step++) {
                Input input = day.next();
                output.apply(engine, step, day.now(), input);
                output.commit();
                for (Venue venue : engine.reference().venues.listed()) {
                    MessageStream stream = streams.open("feed-" + venue.name() + "-top");
                    for (Cursor cursor = stream.newCursor(); read[venue.number()] < stream.size(); ) {
                        assertThat(cursor.moveTo(read[venue.number()]++)).isTrue();
                        hear(
                                venue,
                                Arrays.copyOfRange(cursor.bytes(), cursor.offset(), cursor.offset() + cursor.length()));
                    }
                }
                Map<List<Object>, List<Long>> known = new HashMap<>(heard);
                known.keySet().removeIf(key -> !trading.contains(key.subList(0, 2)));
                assertThat(known).as("after input %d", step).isEqualTo(restingIn(engine));
            }
        }
    }

    private void hear(Venue venue, byte[] message) {
        if (message[0] == 'H') {
            List<Object> series = List.of(venue, ByteBuffer.wrap(message).getInt(11));
            if (message[15] == 'T') {
                trading.add(series);
            } else if (trading.remove(series) && clearsAtAHalt) {
                heard.keySet().removeIf(key -> key.subList(0, 2).equals(series));
            }
        }
        for (TopQuote quote : TopQuote.in(message)) {
            assertThat(trading).contains(List.of(venue, quote.instrument()));
            List<Long> top = List.of(quote.price(), quote.size(), quote.customerSize(), quote.professionalSize());
            heard.compute(
                    List.of(venue, quote.instrument(), quote.side()), (key, was) -> quote.size() == 0 ? null : top);
        }
    }

    /** Order by order, and not from the sums that the books keep. */
    private static Map<List<Object>, List<Long>> restingIn(Engine engine) {
        Map<List<Object>, List<Long>> tops = new HashMap<>();
        engine.market().books.forEach(book -> {
            for (Order order : book.isTrading() ? book.resting() : List.<Order>of()) {
                long price = book.displayed(order.side(), order.price());
                long shown = order.shown();
                if (price == 0) {
                    continue;
                }
                tops.merge(
                        List.of(book.venue, book.series.number(), order.side()),
                        List.of(
                                price,
                                shown,
                                order.capacity() == Capacity.CUSTOMER ? shown : 0,
                                order.capacity() == Capacity.PROFESSIONAL ? shown : 0),
                        (best, more) -> best.get(0) != price
                                ? best
                                : List.of(
                                        price,
                                        best.get(1) + more.get(1),
                                        best.get(2) + more.get(2),
                                        best.get(3) + more.get(3)));
            }
        });
        return tops;
    }
}
