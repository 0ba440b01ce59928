package org.breakwater.replay.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.journal.Day;
import org.breakwater.replay.Recordings;
import org.breakwater.replay.review.Filters;
import org.breakwater.replay.review.Window;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
    @TempDir
    Path folder;

    @Test
    void aReportHasItsSectionsLoadsNothingAndKeepsTextAsText() throws Exception {
        Day day = Recordings.ofSteps("""
    - order: {port: BFIX, id: "<script>{qty}%s$1", side: sell, qty: 4, price: 1.00}
    - wait: 1s
    - order: {port: AFIX, id: b, side: buy, qty: 10, price: 1.50}
    - consoleKill: {member: BRAVO, venue: ISE, identifiers: [BRVO], orders: true, operator: ops, caller: "</td><img src=x>"}
    """, folder);
        assertThat(reportOf(Window.of(day, null, null), Filters.NONE).html(List.of()))
                .contains(
                        "Trades: 1, of 4 contracts",
                        "&lt;script&gt;{qty}%s$1",
                        "&lt;/td&gt;&lt;img",
                        "class='trade'",
                        "<path class='limit'",
                        "range limit of 1.15")
                .doesNotContain("<script", "<img", "<link", "http:", "https:");
        assertThat(reportOf(
                                Window.of(day, null, null),
                                new Filters(Map.of(NameKind.MEMBER, "ALPHA"), Optional.empty(), Set.of()))
                        .html(List.of()))
                .contains("member ALPHA")
                .doesNotContain("blocked on");
        assertThat(reportOf(Window.of(day, "11:00", null), Filters.NONE).isEmpty())
                .isTrue();
    }

    @Test
    void aChartOfOnePriceAtOneInstantStillHasTwoAxes() throws Exception {
        Day day = Recordings.ofSteps("  - order: {port: BFIX, id: s, side: sell, qty: 4, price: 1.00}\n", folder);
        String last = Long.toString(day.events().end());
        assertThat(reportOf(Window.of(day, last, last), Filters.NONE).html(List.of()))
                .contains(
                        ">0.99</text>", ">1.00</text>", ">1.01</text>", ">09:59:59.999</text>", ">10:00:00.001</text>");
    }

    @Test
    void quotesDoNotCrowdOtherEventsOut() throws Exception {
        Day day = Recordings.ofSteps(
                "  - quote: {port: MSQF, bid: 0.50, bidQty: 1}\n".repeat(1_200)
                        + "  - order: {port: BFIX, id: last, side: sell, qty: 1, price: 0.50}\n",
                folder);
        assertThat(reportOf(Window.of(day, null, null), Filters.NONE).html(List.of()))
                .contains("quotes (1,200)", "Only the first 1,000 of each kind", "Accepted last", "<tr class='trades m")
                .doesNotContain("<details open");
    }

    private static Report reportOf(Window window, Filters filters) {
        Report report = new Report(filters);
        report.add(window);
        return report;
    }
}
