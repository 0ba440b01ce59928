package org.breakwater.replay.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Times;
import org.breakwater.journal.Day;
import org.breakwater.replay.Recordings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExplainerTest {
    @TempDir
    Path folder;

    private final StringBuilder told = new StringBuilder();

    @Test
    void theFilingsFirstExampleIsToldWithItsNumbers() throws Exception {
        assertThat(explainer(Recordings.of(Recordings.EXAMPLE_1, folder)).order("AFIX", ClientId.of("b1")))
                .isTrue();
        assertThat(told)
                .containsSubsequence(
                        "limit of 1.15",
                        "Flash auction 1",
                        "moved from 1.00 to 0.95, and the range limit became 1.10 (R5)",
                        "Routed 25 of b1 to CBOE at 0.95",
                        "Routed 25 of b1 to BATS at 1.00",
                        "Cancelled 150 of b1, because nothing more was to be had within the range limit of 1.10",
                        "50 are routed away");
    }

    @Test
    void anOrderIsFollowedAcrossReplacesWithItsShareAndWhoKilledIt() throws Exception {
        Explainer explainer = explainer(Recordings.ofSteps("""
    - order: {port: BFIX, id: other, side: sell, qty: 10, price: 1.00, capacity: firm}
    - order: {port: AFIX, id: s1, side: sell, qty: 30, price: 1.05, capacity: firm}
    - replace: {port: AFIX, id: s1, newId: s2, qty: 30, price: 1.03}
    - replace: {port: AFIX, id: s1, newId: s3, qty: 30, price: 1.00}
    - order: {port: BOTTO, id: b, side: buy, qty: 10, price: 1.00}
    - wait: 3ms
    - consoleKill: {member: ALPHA, venue: ISE, identifiers: [ABCD1], orders: true, operator: ops, caller: Pat}
    """, folder));
        explainer.order("AFIX", ClientId.of("s3"));
        assertThat(told)
                .containsSubsequence(
                        "Accepted s1",
                        "(bad-price)",
                        "it is now s3",
                        "10 x 30 / 40, rounded up, is 8",
                        "operator ops pulled",
                        "a call from Pat",
                        "Cancelled 22 of s3",
                        "3 ms ahead",
                        "8 traded here")
                .doesNotContain("Accepted other");
        told.setLength(0);
        explainer.kills("ABCD1");
        assertThat(told).containsSubsequence("Cancelled 22", "blocked on GEMX", "stand (K6)", "Traded 8");
        assertThat(explainer.order("AFIX", ClientId.of("nobody"))).isFalse();
        assertThat(explainer.portsWith(ClientId.of("b"))).containsExactly("BOTTO");
    }

    @Test
    void aKillAndALossThatGoOnAtTicksAreToldWhole() throws Exception {
        StringBuilder steps = new StringBuilder("- restart: {steps: 1}\n");
        for (String port : List.of("AFIX", "BFIX")) {
            for (int i = 1; i <= 6; i++) {
                steps.append("- order: {port: %s, id: %1$s%d, side: sell, qty: 1, price: 1.00}\n".formatted(port, i));
            }
        }
        Explainer explainer = explainer(Recordings.ofSteps(steps + """
    - consoleKill: {member: BRAVO, venue: ISE, identifiers: [BRVO], orders: true, operator: ops, caller: Pat}
    - drop: {port: AFIX}
    - wait: 1ms
    """, folder));
        explainer.kills("BRVO");
        assertThat(told)
                .containsSubsequence("a call from Pat", "of BFIX1", "before the request", "of BFIX6", "blocked")
                .containsOnlyOnce("before the request")
                .doesNotContain("AFIX");
        told.setLength(0);
        explainer.sessions("AFIX");
        assertThat(told)
                .containsSubsequence("AFIX was logged off", "of AFIX1", "of AFIX6")
                .containsOnlyOnce("of AFIX1");
    }

    @Test
    void aLogoffSaysWhenThePortWasLastHeardAndWhatTradedSince() throws Exception {
        explainer(Recordings.ofSteps("""
    - login: {port: MSQF, timeout: 1s}
    - quote: {port: MSQF, bid: 1.00, bidQty: 10, ask: 1.10, askQty: 10}
    - order: {port: AFIX, id: early, side: buy, qty: 1, price: 1.10}
    - wait: 250ms
    - heartbeat: {port: MSQF}
    - wait: 900ms
    - order: {port: AFIX, id: late, side: buy, qty: 2, price: 1.10}
    - wait: 1s
    """, folder)).sessions("MSQF");
        assertThat(told)
                .containsSubsequence(
                        "timeout of 1s",
                        "10:00:01.250000",
                        "last heard at 10:00:00.250000",
                        "Removed 123A's quotes",
                        "(L7)",
                        "(late)")
                .doesNotContain("early");
    }

    @Test
    void aTradeThatAPortsLastMessageCausedIsNotToldAsComingAfterIt() throws Exception {
        Explainer explainer = explainer(Recordings.ofSteps("""
    - order: {port: BFIX, id: maker, side: sell, qty: 10, price: 1.00}
    - order: {port: AFIX, id: taker, side: buy, qty: 4, price: 1.00}
    - drop: {port: AFIX}
    - drop: {port: BFIX}
    """, folder));

        explainer.order("AFIX", ClientId.of("taker"));
        explainer.sessions("AFIX");
        assertThat(told).contains("4 traded here", "was logged off").doesNotContain("(L7)");
        explainer.order("BFIX", ClientId.of("maker"));
        assertThat(told).contains("(L7)");
    }

    @Test
    void aRangeThatAnOpeningGaveIsNotToldAsAnImprovement() throws Exception {
        explainer(Recordings.ofSteps("""
        - order: {port: BFIX, id: s, side: sell, qty: 1, price: 1.20}
        - order: {port: AFIX, id: b, side: buy, qty: 5, price: 1.15, capacity: firm, flash: false}
        - halt: {venue: ISE, series: XYZ300118C00100000, operator: ops}
        - awayQuote: {market: BATS, ask: 1.10, askQty: 5}
        - reopen: {venue: ISE, series: XYZ300118C00100000, operator: ops}
        """, folder)).order("AFIX", ClientId.of("b"));
        assertThat(told)
                .containsSubsequence(
                        "limit of 1.35", "The opening gave it a new trade range, with a reference of 1.10", "Routed 5")
                .doesNotContain("improved");
    }

    @Test
    void theRangeIsBlamedOnlyForAFillOrKillThatItStopped() throws Exception {
        Explainer explainer = explainer(Recordings.ofSteps("""
        - order: {port: BFIX, id: near, side: sell, qty: 5, price: 1.00}
        - order: {port: BFIX, id: far, side: sell, qty: 5, price: 1.50}
        - order: {port: AFIX, id: large, side: buy, qty: 11, price: 1.50, tif: fok}
        - order: {port: AFIX, id: stopped, side: buy, qty: 10, price: 1.50, tif: fok}
        """, folder));
        explainer.order("AFIX", ClientId.of("large"));
        assertThat(told)
                .contains("had to fill all 11 at once, and this book had only 10")
                .doesNotContain("within the range");
        explainer.order("AFIX", ClientId.of("stopped"));
        assertThat(told).contains("within the range limit of 1.15");
    }

    @Test
    void theEndOfALimitStateIsNotAReopening() throws Exception {
        explainer(Recordings.of("rules-2/stop-is-held", folder)).order("AKEEP", ClientId.of("stop"));
        assertThat(told).contains("operator ops ended the limit state in XYZ").doesNotContain("reopened");
    }

    @Test
    void aComplexOrderIsToldLegByLegAndSummedInUnits() throws Exception {
        explainer(Recordings.of("complex/mirrored/five-levels", folder)).order("AFIX", ClientId.of("v"));

        assertThat(told)
                .containsSubsequence(
                        "buy 70 of strategy 1, as +1 ABC300118C00050000 -1 ABC300118C00055000, at 1.20",
                        "Traded 10 ABC300118C00050000 at 2.10",
                        "The other side got",
                        "Traded 10 ABC300118C00055000 at 1.00",
                        "The other side got",
                        "filled 10 of v at a net price of 1.10, by legging in",
                        "Cancelled 20 of v",
                        "Price Level Protection",
                        "50 traded here",
                        "20 were cancelled, and 0 are still open");
    }

    private Explainer explainer(Day day) {
        return new Explainer(day, Times.SECOND, line -> told.append(' ').append(line.strip()));
    }
}
