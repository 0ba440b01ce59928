package org.breakwater.sequencer;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.agrona.IoUtil;
import org.breakwater.engine.Fixture;
import org.breakwater.engine.RandomTrading;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.messages.Osi;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.Rulebook;
import org.breakwater.engine.messages.Ticks;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.event.Cancelled;
import org.breakwater.engine.messages.input.CancelOrder;
import org.breakwater.engine.messages.input.DefineVenue;
import org.breakwater.engine.messages.input.Definition;
import org.breakwater.engine.messages.input.Heartbeat;
import org.breakwater.engine.messages.input.Login;
import org.breakwater.engine.messages.input.NewOrder;
import org.breakwater.engine.messages.input.Refusal;
import org.breakwater.engine.messages.input.ReplaceOrder;
import org.breakwater.engine.reference.BadDefinitionException;
import org.breakwater.journal.DamageException;
import org.breakwater.journal.DataDirectory;
import org.breakwater.journal.Day;
import org.breakwater.journal.LogReader;
import org.breakwater.journal.LogWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExchangeTest {
    @TempDir
    Path folder;

    @Property(tries = 8, seed = "1", shrinking = ShrinkingMode.OFF)
    void snapshotsAndRestartsGiveTheSameBytesAsTheWholeJournal(@ForAll long seed) throws Exception {
        Path data = Files.createTempDirectory("exchange");
        try {
            for (int run = 0; run < 3; run++) {
                try (Exchange exchange = builder(data).snapshotEvery(300).start()) {
                    trade(exchange, seed + run, 2_000);
                }
            }
            Day day = Day.findIn(data).get(0);
            byte[] whole = replayAndCompare(day, 0);

            assertThat(day.snapshots().sequences()).hasSizeGreaterThan(4);
            for (long snapshot : day.snapshots().sequences()) {
                assertThat(replayAndCompare(day, snapshot))
                        .as("seed %d, from %d", seed, snapshot)
                        .isEqualTo(whole);
            }
        } finally {
            IoUtil.delete(data.toFile(), false);
        }
    }

    @Test
    void inputsOfEverySizeFromManyProducersArriveOnceAndInOrder() throws Exception {
        int each = 60_000;
        try (Exchange exchange = Exchange.in(folder).start()) {
            List<Thread> producers = IntStream.rangeClosed(1, 3)
                    .mapToObj(port -> new Thread(() -> {
                        Refusal input = new Refusal();
                        input.port = port;
                        for (input.msgSeqNum = 1; input.msgSeqNum <= each; input.msgSeqNum++) {
                            input.message = payload(port, input.msgSeqNum);
                            exchange.submit(input);
                        }
                    }))
                    .toList();
            producers.forEach(Thread::start);
            producers.forEach(Pipeline::join);
        }
        int[] last = new int[4];
        try (DayReader reader = new DayReader(day())) {
            while (reader.next()) {
                if (reader.input() instanceof Refusal input) {
                    assertThat(input.msgSeqNum).isEqualTo(++last[input.port]);
                    assertThat(Arrays.equals(input.message, payload(input.port, input.msgSeqNum)))
                            .isTrue();
                }
            }
        }
        assertThat(last).containsExactly(0, each, each, each);
    }

    /** Enough for the tables of orders, ids and levels each to grow several times. */
    @Test
    void eachOfManyOrdersIsFoundByItsLatestId() throws Exception {
        int orders = 20_000;
        List<Long> cancelled = new ArrayList<>();
        SimpleListing listing = new SimpleListing()
                .venue("NOM", Rulebook.NOM, Price.NONE)
                .series(Ticks.ALL_PENNY, Osi.parse("XYZ400120C00100000"))
                .trader("A", Protocol.FIX, "NOM");
        try (Exchange exchange = Exchange.in(folder)
                .recordedTime(Fixture.START)
                .listing(listing.definitions())
                .listener((sequence, time, event) -> {
                    if (event instanceof Cancelled cancel) {
                        cancelled.add(cancel.order);
                    }
                })
                .start()) {
            Login login = new Login();
            login.port = 1;
            exchange.submit(login);
            for (int i = 1; i <= orders; i++) {
                NewOrder order = new NewOrder();
                order.port = 1;
                order.id.set("first" + i);
                order.series = 1;
                order.qty = 1;
                order.price = (1 + i % 3_000) * Price.CENT;
                exchange.submit(order);
                ReplaceOrder replace = new ReplaceOrder();
                replace.port = 1;
                replace.id.set(order.id);
                replace.newId.set(i + "second");
                replace.qty = 2;
                replace.price = order.price + Price.CENT;
                exchange.submit(replace);
            }
            for (int i = orders; i >= 1; i--) {
                for (String id : List.of("first" + (1 + i / 2), i + "second")) {
                    CancelOrder cancel = new CancelOrder();
                    cancel.port = 1;
                    cancel.id.set(id);
                    exchange.submit(cancel);
                }
            }
        }
        assertThat(cancelled)
                .isEqualTo(LongStream.iterate(orders, number -> number - 1)
                        .limit(orders)
                        .boxed()
                        .toList());
    }

    @Test
    void aListenerHearsOnlyOfInputsThatAreInTheJournal() throws Exception {
        List<Boolean> journaled = new ArrayList<>();
        Listener check = (sequence, time, event) -> {
            try (LogReader inputs = day().inputs().readFrom(sequence)) {
                journaled.add(inputs.next());
            }
        };
        try (Exchange exchange = builder(folder).listener(check).start()) {
            trade(exchange, 1, 20);
        }
        assertThat(journaled).hasSizeGreaterThan(20).containsOnly(true);
    }

    @Test
    void stampsNeverGoBackThoughTheClockIsBehindTheJournal() throws Exception {
        try (Exchange exchange = builder(folder).start()) {
            exchange.submitAt(Fixture.START + 100, new Heartbeat());
            exchange.submitAt(Fixture.START + 50, new Heartbeat());
        }
        Exchange.in(folder).start().close();

        List<Long> stamps = new ArrayList<>();
        try (DayReader reader = new DayReader(day())) {
            while (reader.next()) {
                stamps.add(reader.timeNanos());
            }
        }
        assertThat(stamps).isSorted().containsSequence(Fixture.START + 100, Fixture.START + 100);
    }

    @Test
    void aChangedListingBecomesCommandsForTheDifference() throws Exception {
        builder(folder).start().close();
        List<Definition> changed = Fixture.definitions(Price.NONE);
        changed.removeIf(definition -> definition.name.equals("AFIXG"));
        ((DefineVenue) changed.get(0)).flash = Times.SECOND;
        builder(folder).listing(changed).start().close();
        builder(folder).listing(changed).start().close();

        List<String> inputs = new ArrayList<>();
        try (DayReader reader = new DayReader(day())) {
            while (reader.next()) {
                inputs.add(reader.input().type().label()
                        + (reader.input() instanceof Definition each ? " " + each.name : ""));
            }
        }
        assertThat(inputs).endsWith("restart", "defineVenue ISE", "withdraw AFIXG", "restart");
    }

    @Test
    void aListingThatContradictsTheJournalIsRefusedWhole() throws Exception {
        builder(folder).start().close();
        long before = day().inputs().scanFrom(1).last();
        List<Definition> changed = Fixture.definitions(Price.CENT);
        ((DefineVenue) changed.get(2)).rulebook = Rulebook.ISE;

        assertThatThrownBy(() -> builder(folder).listing(changed).start())
                .hasMessageContaining("venue NOM: its rulebook cannot change");
        assertThat(day().inputs().scanFrom(1).last()).isEqualTo(before);
        builder(folder).start().close();
    }

    @Test
    void eventsThatWereCutOffAreMadeAgain() throws Exception {
        record(500);
        byte[] before = replayAndCompare(day(), 0);
        long last = day().inputs().scanFrom(1).last();
        IoUtil.delete(day().events().folder().toFile(), false);

        try (DataDirectory data = DataDirectory.lock(folder)) {
            Recovery.of(data, day(), Teller.RECOVERY).replay().output().close();
        }

        assertThat(day().events().scanFrom(1).last()).isEqualTo(last);
        assertThat(replayAndCompare(day(), 0)).isEqualTo(before);
    }

    @Test
    void aTornInputThatNobodyWasToldOfIsLeftBehind() throws Exception {
        long last = record(100);
        try (LogWriter inputs = day().inputs().writeFrom(last + 1)) {
            byte[] input = Encoder.encode(marked());
            inputs.append(Long.MAX_VALUE, input, 0, input.length);
            inputs.flush();
        }
        damageTheMarkedInput();

        try (Exchange exchange = builder(folder).start()) {
            assertThat(exchange.recorded()).isEqualTo(last + 1);
        }
        replayAndCompare(day(), 0);
    }

    @Test
    void damageToAnAcknowledgedInputStopsTheStart() throws Exception {
        try (Exchange exchange = builder(folder).start()) {
            exchange.submit(marked());
        }
        Files.delete(day().snapshots().file(Collections.max(day().snapshots().sequences())));
        damageTheMarkedInput();
        List<Path> files = files();

        assertThatThrownBy(() -> builder(folder).start())
                .isInstanceOf(DamageException.class)
                .hasMessageContaining("checksum");
        assertThat(files()).isEqualTo(files);
    }

    @Test
    void recoveryRefusesToContradictARecordedEvent() throws Exception {
        long last = record(100);
        Files.delete(day().snapshots().file(last));
        try (LogWriter events = day().events().writeFrom(last)) {
            events.append(Fixture.START, new byte[0], 0, 0);
            events.flush();
        }

        assertThatThrownBy(() -> builder(folder).start())
                .hasMessageContaining("at sequence " + last + ": replay contradicts");
    }

    @Test
    void aBadSnapshotFallsBackToAnEarlierOne() throws Exception {
        long last = record(100);
        Files.write(day().snapshots().file(last), new byte[100]);

        try (Exchange exchange = builder(folder).start()) {
            assertThat(exchange.recorded()).isEqualTo(last + 1);
        }
        replayAndCompare(day(), 0);
    }

    @Test
    void aFailureStopsEveryStageAndFreesTheProducers() throws Exception {
        Listener broken = (sequence, time, event) -> {
            throw new ArithmeticException("broken");
        };
        try (Exchange exchange = builder(folder).listener(broken).start()) {
            long before = exchange.recorded();

            assertThatThrownBy(() -> IntStream.range(0, 1_000_000).forEach(i -> exchange.submit(new Heartbeat())))
                    .hasRootCauseMessage("broken");
            assertThat(exchange.stopped()).isCompletedExceptionally();
            assertThat(exchange.recorded()).isEqualTo(before);
        }
    }

    @Test
    void aClosedExchangeTakesNothingMore() throws Exception {
        Exchange exchange = builder(folder).start();
        exchange.close();

        assertThatThrownBy(() -> exchange.submit(new Heartbeat())).hasMessage("the exchange is closed");
    }

    private static Exchange.Builder builder(Path data) {
        return Exchange.in(data).listing(Fixture.definitions(Price.NONE)).recordedTime(Fixture.START);
    }

    private Day day() {
        return Day.findIn(folder).get(0);
    }

    private long record(int inputs) throws BadDefinitionException {
        try (Exchange exchange = builder(folder).start()) {
            trade(exchange, 1, inputs);
            return exchange.recorded();
        }
    }

    private static void trade(Exchange exchange, long seed, int inputs) {
        RandomTrading trading =
                new RandomTrading(seed, Fixture.engine(Price.NONE, event -> {}).reference());
        trading.logins().forEach(exchange::submit);
        for (int i = 1; i <= inputs; i++) {
            exchange.submitAt(Fixture.START + i * 1_000L, trading.next());
            if (i % 100 == 0 || i == inputs) {
                exchange.drain();
            }
        }
    }

    /** Returns the final state. */
    private static byte[] replayAndCompare(Day day, long snapshot) {
        try (Replay replay = new Replay(day, snapshot);
                LogReader recorded = day.events().readFrom(snapshot + 1)) {
            while (replay.next()) {
                assertThat(recorded.next() && replay.matches(recorded))
                        .as("events of input %d", replay.sequence())
                        .isTrue();
            }
            return Fixture.snapshot(replay.engine());
        }
    }

    private static byte[] payload(int port, int number) {
        byte[] payload = new byte[number % 1_000 == 0 ? 20_000 : number % 150];
        Arrays.fill(payload, (byte) (port * 31 + number));
        return payload;
    }

    private static Refusal marked() {
        Refusal input = new Refusal();
        input.message = "damage me".getBytes(US_ASCII);
        return input;
    }

    private void damageTheMarkedInput() throws IOException {
        for (Path file : files()) {
            byte[] bytes = file.toString().endsWith(".cq4") ? Files.readAllBytes(file) : new byte[0];
            int at = new String(bytes, ISO_8859_1).indexOf("damage me");
            if (at >= 0) {
                bytes[at] ^= 1;
                Files.write(file, bytes);
            }
        }
    }

    private List<Path> files() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.sorted().toList();
        }
    }
}
