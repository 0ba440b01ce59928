package org.breakwater.replay.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.breakwater.engine.Engine;
import org.breakwater.engine.Fixture;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.messages.Osi;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.Rulebook;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.Ticks;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.input.AwayQuote;
import org.breakwater.engine.messages.input.CancelOrder;
import org.breakwater.engine.messages.input.DefineMarket;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.Login;
import org.breakwater.engine.messages.input.NewOrder;
import org.breakwater.engine.messages.input.PurgeQuotes;
import org.breakwater.engine.messages.input.QuoteBlock;
import org.breakwater.engine.messages.input.TakeSnapshot;
import org.breakwater.engine.messages.saved.SavedAwayQuote;
import org.breakwater.engine.messages.saved.SavedOrder;
import org.breakwater.journal.Day;
import org.breakwater.journal.Durability;
import org.breakwater.replay.Recordings;
import org.breakwater.sequencer.Exchange;
import org.breakwater.sequencer.Replay;
import org.breakwater.sequencer.SimpleListing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClassReplayTest {
    private static final int SERIES_IN_A_CLASS = 300;
    private static final List<String> CLASSES = List.of("AAA", "BBB", "CCC");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void withMostQuotesLeftOutAllElseIsAsInAWholeReplay(long seed) throws Exception {
        Day day = quotedDay(seed);
        Random random = new Random(seed);
        long quotesKept = 0;
        long quotesInAll = 0;
        try (ClassReplay partial = new ClassReplay(day)) {
            for (long sequence : momentsIn(day, random)) {
                String underlying = CLASSES.get(random.nextInt(2));
                partial.moveTo(sequence, listed -> listed.classes.find(underlying));
                try (Replay whole = Window.replayTo(day, sequence)) {
                    assertThat(stateOf(partial.engine(), underlying))
                            .as("at %d", sequence)
                            .isEqualTo(stateOf(whole.engine(), underlying));
                    quotesKept += partial.engine().market().books.restingQuotes();
                    quotesInAll += whole.engine().market().books.restingQuotes();
                }
                assertThat(partial.keepsAll()).isFalse();
            }
        }
        assertThat(quotesKept).isLessThan(quotesInAll * 2 / 3);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void soItIsOnDaysOfEveryKindOfInput(long seed) throws Exception {
        Day day = seed < 3 ? Recordings.random(seed, 1_500, folder) : Recordings.randomComplex(seed, 1_500, folder);
        try (ClassReplay partial = new ClassReplay(day)) {
            for (long sequence : momentsIn(day, new Random(seed))) {
                partial.moveTo(sequence, listed -> listed.classes.find("XYZ"));
                try (Replay whole = Window.replayTo(day, sequence)) {
                    assertThat(stateOf(partial.engine(), "XYZ"))
                            .as("at %d", sequence)
                            .isEqualTo(stateOf(whole.engine(), "XYZ"));
                }
            }
        }
    }

    @Test
    void aQuoteThatTurnsOutToMatterBringsThemAllBack() throws Exception {
        try (Exchange exchange = start();
                ClassReplay partial = new ClassReplay(exchange.day())) {
            exchange.submitAt(Fixture.START, block(new Random(1), 1, 1));
            exchange.drain();
            partial.moveTo(exchange.recorded(), listed -> listed.classes.find("BBB"));
            assertThat(partial.engine().market().books.restingQuotes()).isZero();

            // It is recorded after the replay has chosen its series.
            exchange.submitAt(Fixture.START, order("late", 1, Side.BUY, 200));
            exchange.drain();
            partial.moveTo(exchange.recorded(), listed -> listed.classes.find("BBB"));

            assertThat(partial.keepsAll()).isTrue();
            assertThat(partial.engine().market().numbers.comingTrade()).isEqualTo(2);
        }
    }

    /** Jumps either way, each followed by a step. */
    private static long[] momentsIn(Day day, Random random) {
        return random.longs(8, day.events().end() / 2, day.events().end())
                .flatMap(at -> LongStream.of(at, at + 1))
                .toArray();
    }

    private static List<String> stateOf(Engine engine, String underlying) {
        List<String> pieces = new ArrayList<>();
        engine.save(piece -> {
            int quoted = piece instanceof SavedOrder order && order.id.isEmpty()
                    ? order.series
                    : piece instanceof SavedAwayQuote away ? away.series : 0;
            if (quoted == 0
                    || engine.reference().series.get(quoted).underlying().name().equals(underlying)) {
                pieces.add(HexFormat.of().formatHex(Encoder.encode(piece)));
            }
        });
        return pieces;
    }

    /** Blocks that straddle classes, with a few trades, purges, and reserve orders whose display hangs on a counter. */
    private Day quotedDay(long seed) throws Exception {
        Random random = new Random(seed);
        try (Exchange exchange = start()) {
            for (int i = 1; i <= 1_500; i++) {
                int series = 1 + random.nextInt(3 * SERIES_IN_A_CLASS - 40);
                Input input = block(random, 1 + random.nextInt(2), series);
                if (i % 400 == 0) {
                    input = new TakeSnapshot();
                } else if (i % 331 == 0) {
                    PurgeQuotes purge = new PurgeQuotes();
                    purge.port = 1;
                    purge.underlying = 1 + random.nextInt(3);
                    input = purge;
                } else if (i % 20 == 0) {
                    input = order("o" + i, series, Side.BUY, 95 + random.nextInt(12));
                } else if (i % 7 == 0) {
                    AwayQuote away = new AwayQuote();
                    away.market = 1;
                    away.series = series;
                    away.ask = (101 + random.nextInt(4)) * Price.CENT;
                    away.askQty = 5;
                    input = away;
                } else if (i % 47 == 0) {
                    CancelOrder cancel = new CancelOrder();
                    cancel.port = 3;
                    cancel.id.set("o" + 20 * random.nextInt(i / 20));
                    input = cancel;
                }
                exchange.submitAt(Fixture.START + i * Times.MILLISECOND, input);
                exchange.drain();
            }
            return exchange.day();
        }
    }

    private Exchange start() throws Exception {
        SimpleListing listing = new SimpleListing().venue("ISE", Rulebook.ISE, 15 * Price.CENT);
        for (String root : CLASSES) {
            IntStream.rangeClosed(1, SERIES_IN_A_CLASS)
                    .forEach(strike -> listing.series(
                            Ticks.ALL_PENNY, new Osi(root, LocalDate.of(2030, 1, 18), true, strike * Price.DOLLAR)));
        }
        listing.trader("M1", Protocol.SQF, "ISE")
                .trader("M2", Protocol.SQF, "ISE")
                .trader("C", Protocol.OTTO, "ISE");
        Exchange exchange = Exchange.in(folder)
                .durability(Durability.OS)
                .listing(listing.definitions())
                .recordedTime(Fixture.START)
                .start();
        DefineMarket market = new DefineMarket();
        market.name = "BATS";
        exchange.submitAt(Fixture.START, market);
        Login login = new Login();
        for (login.port = 1; login.port <= 3; login.port++) {
            exchange.submitAt(Fixture.START, login);
        }
        return exchange;
    }

    private static QuoteBlock block(Random random, int port, int first) {
        QuoteBlock block = new QuoteBlock();
        block.port = port;
        for (int series = first; series < first + 40; series++) {
            QuoteBlock.Entry quote = block.quotes.add();
            quote.series = series;
            quote.bid = (98 + random.nextInt(2)) * Price.CENT;
            quote.ask = (102 + random.nextInt(2)) * Price.CENT;
            quote.bidQty = 10 * random.nextInt(3);
            quote.askQty = 10 + random.nextInt(3);
        }
        return block;
    }

    private static NewOrder order(String id, int series, Side side, int cents) {
        NewOrder order = new NewOrder();
        order.port = 3;
        order.id.set(id);
        order.series = series;
        order.side = side;
        order.qty = 60;
        order.price = cents * Price.CENT;
        order.display = 10;
        order.displayLow = 5;
        order.displayHigh = 15;
        return order;
    }
}
