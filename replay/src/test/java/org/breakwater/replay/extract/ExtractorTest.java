package org.breakwater.replay.extract;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.journal.Day;
import org.breakwater.replay.Recordings;
import org.breakwater.replay.review.Filters;
import org.breakwater.replay.review.Selection;
import org.breakwater.replay.review.Window;
import org.breakwater.replay.scenario.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExtractorTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void anyWindowOfARandomSessionPassesOnItsOwn(long seed) throws Exception {
        Day day = Recordings.random(seed, 1_500, folder.resolve("data"));
        Random random = new Random(seed);
        List<Long> starts = new ArrayList<>(random.longs(4, 1, 1_500).boxed().toList());
        for (String kind : List.of("auctionStarted", "routed")) {
            List<Long> after = sequencesWith(day, kind);
            random.ints(3, 0, after.size()).forEach(i -> starts.add(after.get(i) + 1));
        }
        StringBuilder all = new StringBuilder();
        for (long start : starts) {
            Extractor scenario = Extractor.of(new Window(day, start, start + random.nextInt(150)), Filters.NONE)
                    .orElseThrow();
            all.append(assertPasses(scenario));
            scenario.anonymize();
            assertThat(assertPasses(scenario))
                    .doesNotContain("ALPHA", "ALFA", "AFIX", "BRAVO", "BRVO", "MAKER", "123A", "MSQF", "desk", "ops");
        }
        assertThat(all)
                .as("windows that begin in a Flash, and with size away")
                .contains("  - auction: ", "  - route: ");
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void aWindowOfComplexFillsPassesWithOnlyTheStrategiesThatItTouches(long seed) throws Exception {
        Day day = Recordings.randomComplex(seed, 1_500, folder.resolve("data"));

        assertThat(sequencesWith(day, "complexFilled"))
                .isNotEmpty()
                .allSatisfy(start -> assertThat(
                                assertPasses(Extractor.of(new Window(day, start, start + 5), Filters.NONE)
                                        .orElseThrow()))
                        .contains("complexFilled")
                        .matches(
                                yaml -> yaml.contains("setPhase") || !yaml.contains("XYZ300215P00101000"),
                                "keeps an idle series only for a change of phase"));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2})
    void aWindowMayBeginWhileWorkIsLeftOver(long seed) throws Exception {
        Day day = Recordings.randomComplex(seed, 2, 1_500, folder.resolve("data"));
        StringBuilder all = new StringBuilder();
        for (long start = 250; start < 1_700; start += 25) {
            all.append(assertPasses(Extractor.of(new Window(day, start, start + 5), Filters.NONE)
                    .orElseThrow()));
        }
        assertThat(all).contains("  - job: ");
    }

    @Test
    void aBusyStrategyAndAnUnknownAwayPriceKeepTheirMeaningUnderNewNumbers() throws Exception {
        Day day = Recordings.ofSteps("""
    - restart: {steps: 1}
    - awayQuote: {market: BATS, series: &P XYZ300118P00100000, bid: 0.90, bidQty: 1}
    - awayMarketDown: {market: BATS}
    - order: {port: AFIX, id: p, series: *P, side: buy, qty: 1, price: 0.90}
    - order: {port: AFIX, id: s1, side: sell, qty: 1, price: 1.00}
    - order: {port: AFIX, id: s2, side: sell, qty: 1, price: 1.00}
    - order: {port: AFIX, id: s3, side: sell, qty: 1, price: 1.00}
    - order: {port: AFIX, id: s4, side: sell, qty: 2, price: 1.00}
    - order: {port: BFIX, id: b, side: buy, qty: 4, price: 1.00}
    - complexOrder: {port: BFIX, id: v, side: buy, qty: 1, price: 0.10, dntt: true,
        legs: [{series: XYZ300118C00100000, side: buy, ratio: 1}, {series: *P, side: sell, ratio: 1}]}
    - heartbeat: {port: BOTTO}
    - wait: 1ms
    """, folder);
        long accepted = Collections.max(sequencesWith(day, "accepted"));

        assertThat(assertPasses(Extractor.of(new Window(day, accepted + 1, Long.MAX_VALUE), Filters.NONE)
                        .orElseThrow()))
                .containsPattern("  - job: .*strategy: 1")
                .containsPattern("  - lostQuotes: .*series: XYZ300118P00100000")
                .doesNotContain("complexFilled");
    }

    @Test
    void minimizingKeepsTheOutcomeAndNothingThatItDoesNotNeed() throws Exception {
        Day day = Recordings.ofSteps("""
    - order: {port: BFIX, id: elsewhere, side: buy, qty: 1, price: 0.50}
    - order: {port: BFIX, id: s1, side: sell, qty: 4, price: 1.00}
    - order: {port: AFIX, id: b1, side: buy, qty: 10, price: 0.95}
    - quote: {port: MSQF, bid: 0.10, bidQty: 5, ask: 2.00, askQty: 5}
    - replace: {port: AFIX, id: b1, newId: b2, qty: 10, price: 1.00}
    - heartbeat: {port: BOTTO}
    - kill: {port: AFIX}
    """, folder);
        Extractor scenario = Extractor.of(
                        Window.of(day, null, null),
                        new Filters(Map.of(NameKind.PORT, "AFIX"), Optional.of("b2"), Set.of()))
                .orElseThrow();
        assertThat(scenario.steps()).isEqualTo(5);
        scenario.minimize("AFIX", "b2");
        assertThat(scenario.steps()).isEqualTo(3);
        assertThat(assertPasses(scenario))
                .contains("seller: s1", "qty: 6, reason: kill-switch")
                .doesNotContain("elsewhere", "MAKER", "BOTTO");
    }

    @Test
    void textThatLooksLikeYamlAndAnIdUsedBeforeTheWindowBothSurvive() throws Exception {
        Day day = Recordings.ofSteps("""
    - order: {port: AFIX, id: "a: {b} #'\\"", side: buy, qty: 1, price: 0.50, tif: ioc}
    - wait: 1s
    - order: {port: AFIX, id: "a: {b} #'\\"", side: buy, qty: 1, price: 0.50}
    - order: {port: AFIX, id: "0123", series: "", side: buy, qty: 1, memo: "\\x00\\xff"}
    - consoleKill: {member: ALPHA, venue: ISE, identifiers: [ALFA], orders: true, operator: "NO", caller: "Zoë\\n- x: 😀"}
    """, folder);
        assertThat(assertPasses(Extractor.of(Window.of(day, "10:00:01", null), Filters.NONE)
                        .orElseThrow()))
                .contains("duplicate-id", "unknown-series", "killed");
    }

    private String assertPasses(Extractor scenario) throws IOException {
        String yaml = scenario.yaml();
        Scenario.read(Files.writeString(folder.resolve("extracted.yaml"), yaml)).run();
        return yaml;
    }

    private static List<Long> sequencesWith(Day day, String kind) {
        List<Long> sequences = new ArrayList<>();
        try (Selection entries =
                new Selection(new Window(day, 1, 1_400), new Filters(Map.of(), Optional.empty(), Set.of(kind)))) {
            while (entries.next()) {
                sequences.add(entries.entry().sequence());
            }
        }
        return sequences;
    }
}
