package org.breakwater.replay.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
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
        assertThat(Report.of(Window.of(day, null, null), Filters.NONE).orElseThrow())
                .contains(
                        "Trades: 1, of 4 contracts",
                        "&lt;script&gt;{qty}%s$1",
                        "&lt;/td&gt;&lt;img",
                        "class='trade'",
                        "<path class='limit'",
                        "range limit of 1.15")
                .doesNotContain("<script", "<img", "<link", "http:", "https:");
        assertThat(Report.of(
                                Window.of(day, null, null),
                                new Filters(Map.of(NameKind.MEMBER, "ALPHA"), Optional.empty(), Set.of()))
                        .orElseThrow())
                .contains("member ALPHA")
                .doesNotContain("blocked on");
        assertThat(Report.of(Window.of(day, "11:00", null), Filters.NONE)).isEmpty();
    }
}
