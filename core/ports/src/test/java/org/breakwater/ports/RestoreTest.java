package org.breakwater.ports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.agrona.IoUtil;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.event.Rejected;
import org.breakwater.engine.messages.event.Ruled;
import org.breakwater.engine.messages.input.TakeSnapshot;
import org.breakwater.journal.copy.Backup;
import org.breakwater.ports.fix.FixTrader;
import org.breakwater.ports.soup.RawSoup;
import org.breakwater.ports.wire.WireValues;
import org.breakwater.sequencer.Exchange;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever a restore has lost, no id and no number of a session is given a second meaning. */
class RestoreTest {
    private static final String RESET = "108=30|141=Y";

    private final AtomicLong clock = new AtomicLong(Times.parseTime("2030-01-08T04:59:00Z"));

    @TempDir
    Path folder;

    private LiveExchange live;
    private int ids;

    @BeforeEach
    void start() throws Exception {
        live = new LiveExchange(folder, List.of(), List.of(), builder -> builder.clock(clock::get));
    }

    @AfterEach
    void close() throws Exception {
        live.close();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 120})
    void nothingIsUsedTwiceEvenIfTheSameBackupIsRestoredAgainOrMidnightWasLost(int secondsLost) throws Exception {
        Path backup = live.backUp();
        clock.addAndGet(secondsLost * Times.SECOND);
        live.exchange.catchUp();
        List<String> told = new ArrayList<>(tradeAndRoute());

        for (int restores = 0; restores < 2; restores++) {
            clock.addAndGet(5 * Times.SECOND);
            live.restore(backup);
            told.addAll(tradeAndRoute());
        }

        assertThat(told).hasSize(3 * 7).doesNotHaveDuplicates();
    }

    @Test
    void aRestartAfterARestoreKeepsItsSessionsAndTheNextDayHasItsUsualName() throws Exception {
        live.restore(live.backUp());
        String session = session();
        FixTrader alpha = live.fix("AFIX").logOn(live.address("fix"));
        clock.addAndGet(Times.SECOND);

        live.restart();
        alpha.expect("35=5");
        alpha.connect(live.address("fix"), "108=30").expect("35=A|34=3");
        assertThat(session()).isEqualTo(session).matches("0107[0-9A-Z]{6}");

        clock.addAndGet(120 * Times.SECOND);
        live.exchange.catchUp();
        assertThat(session()).isEqualTo("2030-01-08");
    }

    @Test
    void aReleaseWhoseMessagesDifferBeginsNewSessionsOnceAndOnlyForThatDay() throws Exception {
        Path older = folder.resolve("older");
        Consumer<Exchange.Builder> listed = builder -> builder.clock(clock::get);
        live.close();
        live = new LiveExchange(older, List.of(), List.of(), listed.andThen(builder -> builder.rules(2)));
        FixTrader alpha = live.fix("AFIX").logOn(live.address("fix"));
        assertThat(session()).isEqualTo("2030-01-07");
        live.close();

        live = new LiveExchange(older, List.of(), List.of(), listed);
        String session = session();
        alpha.connect(live.address("fix"), "108=30").expect("35=5|34=999999999");
        live.fix("AFIX").connect(live.address("fix"), RESET).expect("35=A|34=1|141=Y");
        clock.addAndGet(Times.SECOND);
        live.restart();
        assertThat(session()).isEqualTo(session).matches("0107[0-9A-Z]{6}");

        clock.addAndGet(120 * Times.SECOND);
        live.exchange.catchUp();
        assertThat(session()).isEqualTo("2030-01-08");
    }

    @Test
    void aFixSessionCannotGoOnWithItsOldNumbers() throws Exception {
        FixTrader alpha = live.fix("AFIX").logOn(live.address("fix"));
        Path backup = live.backUp();
        alpha.order("lost", 1, 1, "1.00");
        alpha.expect("34=2|150=0");
        live.restore(backup);
        live.restart();

        assertThat(alpha.connect(live.address("fix"), "108=30")
                        .expect("35=5|34=999999999")
                        .get(58))
                .contains("restored");
        live.fix("AFIX").connect(live.address("fix"), RESET).expect("35=A|34=1|141=Y");
    }

    @Test
    void tradesOnBothSidesOfARestoreCanBeRuledOnAndALostAdjustmentsIdIsNotUsedAgain() throws Exception {
        tradeAndRoute();
        Path backup = live.backUp();
        int lost = adjust(1);
        live.restore(backup);
        tradeAndRoute();
        long latest = live.exchange.ask(engine -> engine.market().numbers.comingTrade() - 1);

        assertThat(List.of(lost, adjust(1), adjust(latest))).doesNotHaveDuplicates();
        assertThat(live.rule(2, "")).singleElement().isInstanceOf(Rejected.class);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aBackupWithNoMarkIsStillARestoreAndAJournalThatHasOnlyLostItsStreamsIsNot(boolean addedTo) throws Exception {
        Path original = folder.resolve("original");
        Path copy = folder.resolve("copy");
        assertThat(isRestored(original)).isFalse();
        try (Exchange exchange = Exchange.in(original).start()) {
            if (addedTo) {
                Backup.copy(original, copy, Long.MAX_VALUE);
            }
            exchange.call(new TakeSnapshot());
        }
        Backup.copy(original, copy, Long.MAX_VALUE);
        Files.delete(copy.resolve("is-backup"));
        IoUtil.delete(original.resolve("streams").toFile(), false);

        assertThat(isRestored(original)).isFalse();
        assertThat(isRestored(copy)).isTrue();
    }

    private static boolean isRestored(Path data) throws Exception {
        try (Exchange exchange = Exchange.in(data).start()) {
            return exchange.ask(engine -> engine.market().numbers.restored()) != Times.NONE;
        }
    }

    private int adjust(long trade) {
        return ((Ruled) live.rule(trade, "0.55").get(0)).adjustment;
    }

    private String session() throws IOException {
        RawSoup client = live.soup("otto", "MOTTO");
        client.packet('O', new byte[0]);
        assertThat(client.next()).isNull();
        return client.accepted.substring(0, 10);
    }

    /** Returns each kind of id, after its kind. */
    private List<String> tradeAndRoute() throws IOException {
        FixTrader bravo = live.fix("BFIX").connect(live.address("fix"), RESET);
        String id = "o" + ++ids;
        bravo.order(id + "s", 2, 1, "0.50");
        bravo.order(id + "b", 1, 1, "0.50");
        Map<Integer, String> fill = bravo.next();
        while (!"2".equals(fill.get(150)) || !fill.get(11).equals(id + "b")) {
            fill = bravo.next();
        }
        live.offerAway(60, 1);
        bravo.order(id + "r", 1, 1, "0.60");
        bravo.expect("150=2");
        bravo.expect("150=0");
        clock.addAndGet(2 * Times.SECOND);
        live.exchange.catchUp();
        bravo.send("35=5");
        bravo.expect("35=5");
        List<String> journal = live.journal();
        return List.of(
                "session " + session(),
                "ExecID " + fill.get(17),
                "order " + fill.get(37),
                "trade " + fill.get(1506),
                "match " + (int) WireValues.matchId(Long.parseLong(fill.get(1506)), Side.BUY),
                last(journal, "> auctionStarted", "auction"),
                last(journal, "> routed", "route"));
    }

    private static String last(List<String> journal, String event, String field) {
        return journal.stream()
                .filter(line -> line.startsWith(event))
                .reduce((earlier, later) -> later)
                .orElseThrow()
                .replaceFirst(".* (" + field + ": \\d+).*", "$1");
    }
}
