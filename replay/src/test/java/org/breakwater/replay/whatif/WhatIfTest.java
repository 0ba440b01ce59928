package org.breakwater.replay.whatif;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.breakwater.journal.Day;
import org.breakwater.replay.Recordings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WhatIfTest {
    private static final List<String> NONE = List.of();
    private static final OptionalInt AS_RECORDED = OptionalInt.empty();

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void theRecordedSettingsChangeNothingAndOthersAlwaysRunToTheEnd(long seed) throws Exception {
        Day day = Recordings.random(seed, 3_000, folder);
        assertThat(run(
                        day,
                        new Changes(
                                List.of("non-penny=0.15"),
                                List.of("150ms"),
                                NONE,
                                List.of("AFIX=true"),
                                NONE,
                                AS_RECORDED)))
                .startsWith("Nothing diverges")
                .contains("not simulated");
        assertThat(run(
                        day,
                        new Changes(
                                List.of("0.05"),
                                List.of("ISE=20ms"),
                                List.of("MSQF=100ms"),
                                List.of("BFIX=true"),
                                NONE,
                                AS_RECORDED)))
                .contains("The first divergence", "Ticks added");
    }

    @Test
    void aWiderRangeRoutesMoreAndCancelsLess() throws Exception {
        assertThat(run(
                        Recordings.of(Recordings.EXAMPLE_1, folder),
                        new Changes(List.of("ISE:non-penny=0.20"), NONE, NONE, NONE, NONE, AS_RECORDED)))
                .containsSubsequence(
                        "10:00:00.150000",
                        "recorded",
                        "Cancelled 150",
                        "what if",
                        "to MIAX at 1.15",
                        "ALPHA",
                        "contracts routed 50 75 +25",
                        "trade range 150 125 -25",
                        "left out at their markets: 3");
    }

    @Test
    void anElectionOrAShorterTimeoutRemovesWhatHadTraded() throws Exception {
        Day day = Recordings.ofSteps("""
    - login: {port: BFIX}
    - order: {port: BFIX, id: s, side: sell, qty: 5, price: 1.00}
    - wait: 5s
    - heartbeat: {port: BFIX}
    - order: {port: AFIX, id: b, side: buy, qty: 5, price: 1.00}
    """, folder);
        assertThat(run(day, new Changes(NONE, NONE, List.of("BFIX=2s"), List.of("BFIX=true"), NONE, AS_RECORDED)))
                .containsSubsequence(
                        "10:00:02.000000",
                        "BFIX was logged off",
                        "ALPHA",
                        "bought here 5 0 -5",
                        "BRAVO",
                        "1 not-logged-in");
        assertThatThrownBy(() -> run(day, new Changes(NONE, NONE, List.of("BFX=2s"), NONE, NONE, AS_RECORDED)))
                .hasMessageContaining("did you mean 'BFIX'");
        assertThatThrownBy(() -> run(day, new Changes(NONE, List.of("2s"), NONE, NONE, NONE, AS_RECORDED)))
                .hasMessageContaining("at most 1s");
    }

    @Test
    void anotherVersionOfTheRulesShowsWhatAnUpgradeWouldHaveChanged() {
        Day day = Day.findIn(Recordings.FAULTS_OF_VERSION_1).get(0);
        assertThat(run(day, under(1))).startsWith("Nothing diverges");
        assertThat(run(day, under(2)))
                .containsSubsequence(
                        "The first divergence",
                        "what if OLD220121C00100000 on ISE is now closed",
                        "CAREFUL",
                        "bought here 40 20 -20");
        assertThatThrownBy(() -> under(4)).hasMessageContaining("are 1 to 3");
        assertThatThrownBy(() -> under(0)).hasMessageContaining("are 1 to 3");
    }

    @Test
    void aDayOfVersion2CanBeTriedUnderVersion1() throws Exception {
        Day day = Recordings.of("rules-2/facilitation-trades-through-own-bid", folder);
        assertThat(run(day, under(2))).startsWith("Nothing diverges");
        assertThat(run(day, under(1))).containsSubsequence("recorded", "Cancelled 50", "what if", "Traded 50");
    }

    @Test
    void anotherNumberOfLevelsStopsAComplexOrderElsewhere() throws Exception {
        Day day = Recordings.of("complex/mirrored/five-levels", folder);

        assertThat(run(day, withLevels("5"))).startsWith("Nothing diverges");
        assertThat(run(day, withLevels("XYZ=1"))).startsWith("Nothing diverges");
        assertThat(run(day, withLevels("ABC=3")))
                .containsSubsequence(
                        "Cancelled 20 of v",
                        "what if",
                        "Cancelled 40 of v",
                        "ALPHA",
                        "bought here 50 30 -20",
                        "Price Level Protection 20 40 +20");
        assertThatThrownBy(() -> run(day, withLevels("11"))).hasMessageContaining("from 1 to 10");
        assertThatThrownBy(() -> run(day, withLevels("ABD=3"))).hasMessageContaining("did you mean 'ABC'");
    }

    private static Changes withLevels(String levels) {
        return new Changes(NONE, NONE, NONE, NONE, List.of(levels), AS_RECORDED);
    }

    private static Changes under(int rules) {
        return new Changes(NONE, NONE, NONE, NONE, NONE, OptionalInt.of(rules));
    }

    private static String run(Day day, Changes changes) {
        return String.join("\n", WhatIf.run(day, changes)).replaceAll(" +", " ");
    }
}
