package org.breakwater.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.event.Rejected;
import org.breakwater.journal.DamageException;
import org.breakwater.journal.Day;
import org.breakwater.journal.LogWriter;
import org.breakwater.journal.SnapshotWriter;
import org.breakwater.replay.scenario.Scenario;
import org.breakwater.sequencer.Exchange;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VerifierTest {
    @TempDir
    Path folder;

    Day day;
    long last;

    @BeforeEach
    void recordADay() throws Exception {
        Scenario scenario = Scenario.read(Path.of("src/test/scenarios/book/price-time.yaml"));
        try (Exchange exchange =
                Exchange.in(folder).recordedTime(scenario.startNanos()).start()) {
            scenario.run(exchange::submitAt);
            exchange.drain();
            day = exchange.day();
            last = exchange.recorded();
        }
    }

    @Test
    void aWholeDayIsEqual() {
        Verdict verdict = verify();

        assertThat(verdict.difference()).isEmpty();
        assertThat(verdict.inputs()).isEqualTo(last);
        assertThat(verdict.snapshots()).isEqualTo(1);
    }

    @Test
    void aDifferenceShowsTheInputAndBothSetsOfEvents() {
        try (LogWriter events = day.events().writeFrom(last)) {
            byte[] other = Encoder.encode(new Rejected());
            events.append(Times.parseTime("2030-01-07T15:00:00Z"), other, 0, other.length);
            events.flush();
        }

        assertThat(verify().difference().orElseThrow())
                .contains("input " + last, "order: { port: AOTTON, id: b2", "recorded  rejected", "replayed  accepted");
    }

    @Test
    void aSnapshotOfAnotherStateIsADifference() {
        byte[] empty = day.snapshots().read(0);
        SnapshotWriter wrong = day.snapshots().create(last);
        wrong.write(empty, 0, empty.length);
        wrong.commit();

        assertThat(verify().difference().orElseThrow()).contains("is not the state");
    }

    @Test
    void missingEventsAreDamage() {
        org.agrona.IoUtil.delete(day.events().folder().toFile(), false);

        assertThatThrownBy(this::verify).isInstanceOf(DamageException.class);
    }

    private Verdict verify() {
        return Verifier.verify(day, done -> {});
    }
}
