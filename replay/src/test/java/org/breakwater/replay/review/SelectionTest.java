package org.breakwater.replay.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.breakwater.engine.Fixture;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Times;
import org.breakwater.journal.Day;
import org.breakwater.replay.Recordings;
import org.breakwater.sequencer.Replay;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SelectionTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    10:01        | 10:01                | ''                        | replace order
    10:01:05.25  | 10:01:05.250         | ''                        | replace
    10:01:06 am  | 2030-01-07T15:01:30Z | ''                        | order
    10:00        | 2030-01-07 10:02     | order=b1                  | order replace order cancel
    10:02        | 11:00                | series=XYZ300118C00100000 | cancel
    10:00        | 11:00                | member=BRAVO              | order
    10:00        | 11:00                | identifier=ALFA           | order
    10:00        | 11:00                | kind=traded               | order
    """)
    void filtersFollowAnOrderThroughEventsThatNameOnlyItsNumber(String from, String to, String filter, String inputs)
            throws Exception {
        Day day = Recordings.ofSteps("""
    - order: {port: AFIX, id: b1, side: buy, qty: 10, price: 1.00}
    - order: {port: AFIX, id: x, identifier: ALFA, series: ABC300118C00050000, side: buy, qty: 1, price: 1.00}
    - wait: 65250ms
    - replace: {port: AFIX, id: b1, newId: b2, qty: 9, price: 1.00}
    - wait: 1s
    - order: {port: BFIX, id: s, side: sell, qty: 1, price: 1.00}
    - wait: 1m
    - cancel: {port: AFIX, id: b2}
    """, folder);
        String key = filter.replaceFirst("=.*", "");
        String value = filter.replaceFirst(".*=", "");
        Filters filters = new Filters(
                Set.of("series", "member", "identifier").contains(key)
                        ? Map.of(NameKind.WORDS.ofLabel(key), value)
                        : Map.of(),
                Optional.of(value).filter(unused -> key.equals("order")),
                key.equals("kind") ? Set.of(value) : Set.of("order", "replace", "cancel"));
        StringJoiner found = new StringJoiner(" ");
        try (Selection entries = new Selection(Window.of(day, from, to), filters)) {
            while (entries.next()) {
                found.add(entries.entry().input().type().label());
            }
        }
        assertThat(found).hasToString(inputs);
    }

    @Test
    void theStateFromTheNearestSnapshotIsThatOfAReplayFromTheStart() throws Exception {
        Day day = Recordings.random(7, 1_500, folder);
        assertThat(day.snapshots().sequences()).hasSizeGreaterThan(3);
        try (Replay whole = new Replay(day, 0)) {
            for (long before = -1; whole.next(); before = whole.engine().now()) {
                if (whole.sequence() % 97 == 0) {
                    try (Replay near = Window.replayTo(day, whole.sequence())) {
                        assertThat(Fixture.snapshot(near.engine())).isEqualTo(Fixture.snapshot(whole.engine()));
                    }
                    if (whole.engine().now() > before) {
                        assertThat(Window.upTo(
                                        day, Times.formatTime(whole.engine().now() - 1)))
                                .isEqualTo(whole.sequence() - 1);
                    }
                }
            }
        }
    }
}
