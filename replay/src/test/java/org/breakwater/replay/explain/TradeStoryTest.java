package org.breakwater.replay.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Times;
import org.breakwater.journal.Day;
import org.breakwater.replay.Recordings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TradeStoryTest {
    @TempDir
    Path folder;

    /** The incoming order is an intermarket sweep, and so may trade through the away market. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2.40  | 2.50  | buy  | 10   | 2.90  | firm     | 2.90 - 2.50 = 0.40;2.50 + 0.15 x 1 = 2.65;adjust it to 2.65
            2.40  | 2.50  | buy  | 10   | 2.85  | firm     | 2.85 - 2.50 = 0.35;not an obvious error;stands
            6.00  | 6.20  | sell | 300  | 4.80  | firm     | 6.00 - 4.80 = 1.20;6.00 - 0.30 x 2.5 = 5.25;adjust it to 5.25
            1.00  | 1.05  | buy  | 1200 | 1.35  | firm     | 1.05 + 0.15 x 3 = 1.50;stands (E8)
            2.40  | 2.50  | buy  | 10   | 2.90  | customer | a customer's;bust it (E9)
            12.00 | 12.40 | buy  | 100  | 15.00 | firm     | adjust it to 13.00;catastrophic amount of 2.00;12.40 + 2.00 = 14.40
            3.00  | 6.00  | buy  | 20   | 6.00  | firm     | throughout the 10s before;stands
            """)
    void eachExampleIsWorkedOut(
            String bid, String ask, String side, int qty, String price, String capacity, String told) throws Exception {
        Day day = Recordings.ofSteps(away(bid, ask) + trade(side, qty, price, capacity), folder);

        assertThat(explain(day, ErrorAmounts.USUAL, Price.NONE))
                .containsSubsequence("best bid was " + bid, "BATS bid 5 at " + bid, "incoming side")
                .containsSubsequence(told.split(";", -1));
    }

    @Test
    void aMarketThatHasJustWidenedNeedsAnOfficialsPrice() throws Exception {
        Day day = Recordings.ofSteps(
                away("3.00", "3.20") + "  - wait: 20s\n" + away("3.00", "6.00") + "  - wait: 4s\n"
                        + trade("buy", 20, "6.00", "firm"),
                folder);

        assertThat(explain(day, ErrorAmounts.USUAL, Price.NONE))
                .contains("It had been 0.20 wide", "--theoretical")
                .doesNotContain("suggests");
        assertThat(explain(day, ErrorAmounts.USUAL, Price.parse("3.20"))).contains("adjust it to 3.50");
        assertThat(explain(
                        day,
                        ErrorAmounts.read(Files.writeString(folder.resolve("amounts.yaml"), "lookBack: 3s")),
                        Price.NONE))
                .contains("stands");
        assertThatThrownBy(() -> ErrorAmounts.read(Files.writeString(folder.resolve("amounts.yaml"), "wide: [1]")))
                .hasMessageContaining("a list of 7 amounts");
    }

    private static String away(String bid, String ask) {
        return "  - awayQuote: {market: BATS, bid: %s, bidQty: 5, ask: %s, askQty: 5}\n".formatted(bid, ask);
    }

    /** All-or-None, so that it has no trade range. */
    private static String trade(String side, int qty, String price, String capacity) {
        return """
                  - order: {port: BFIX, id: r, side: %s, qty: %d, price: %s, capacity: firm}
                  - order: {port: AFIX, id: t, side: %s, qty: %2$d, price: %3$s, capacity: %s, iso: true, tif: ioc, allOrNone: true}
                """.formatted(side.equals("buy") ? "sell" : "buy", qty, price, side, capacity);
    }

    private static String explain(Day day, ErrorAmounts amounts, long theoretical) {
        StringBuilder told = new StringBuilder();
        assertThat(new Explainer(day, Times.SECOND, line -> told.append(' ').append(line.strip()))
                        .trade(1, amounts, theoretical))
                .isTrue();
        return told.toString();
    }
}
