package org.breakwater.ports.days;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Holds the busts on FIX ports and drop copies to the fills that they cancel. */
final class FixRulings {
    /** The tags of a report itself, and those of its order's progress. */
    private static final String OF_THE_MOMENT = "(6|14|17|19|20|39|43|60|97|122|150|151)=.*";

    private FixRulings() {}

    static void assertEachRepeatsItsFill(List<Sent> messages) {
        Map<String, Sent> byExecId = new HashMap<>();
        List<Sent> reports = messages.stream().filter(sent -> sent.has("35=8")).toList();
        reports.forEach(report -> byExecId.put(report.stream() + report.tag(17), report));

        assertThat(reports).anyMatch(report -> report.has("20=1"));
        reports.stream().filter(report -> report.has("20=1")).forEach(bust -> {
            Sent fill = byExecId.get(bust.stream() + bust.tag(19));
            assertThat(Stream.of(fill.text().substring(1).split("\\|")))
                    .filteredOn(field -> !field.matches(OF_THE_MOMENT) && !bust.has(field))
                    .as("what %s leaves out of %s", bust, fill)
                    .isEmpty();
        });
    }
}
