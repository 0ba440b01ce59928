package org.breakwater.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.breakwater.engine.Engine;
import org.breakwater.engine.Fixture;
import org.breakwater.engine.codec.TextForm;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.input.Restart;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.engine.reference.RuleChange;
import org.breakwater.journal.Day;
import org.breakwater.replay.scenario.Scenario;
import org.breakwater.sequencer.Exchange;
import org.breakwater.sequencer.Replay;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A day that release 1 recorded, which holds each fault that version 2 of the rules put right. */
class RulesVersionTest {
    private final RecordedDay day =
            RecordedDay.in(Recordings.FAULTS_OF_VERSION_1).get(0);

    @Test
    void itStillVerifiesToTheSameHash() {
        assertThat(day.verify().difference()).isEmpty();
        assertThat(day.verify().sha256()).isEqualTo("af17808e6be1e4ce7c04d735e1bb63ac117c15cb0ed87504bd47dff5e4dc5ebc");
    }

    @Test
    void theScenarioThatItWasRecordedFromStillPasses() {
        Scenario.read(Recordings.FAULTS_OF_VERSION_1.resolveSibling("rules-1.yaml"))
                .run();
    }

    @Test
    void itGoesOnUnderVersion2WhichEndsItsAuctionAndClosesItsExpiredSeries(@TempDir Path copy) throws Exception {
        Path data = Recordings.FAULTS_OF_VERSION_1;
        try (Stream<Path> files = Files.walk(data)) {
            for (Path file : files.skip(1).toList()) {
                Files.copy(file, copy.resolve(data.relativize(file)));
            }
        }
        List<String> told = new ArrayList<>();
        ReferenceData names = new Replay(new Day(day.folder()), day.verify().inputs())
                .engine()
                .reference();
        try (Exchange exchange = Exchange.in(copy)
                .rules(2)
                .recordedTime(Fixture.START)
                .listener((sequence, time, event) -> told.add(new TextForm().yaml(event, names)))
                .start()) {
            assertThat(exchange.reference().rulesVersion()).isEqualTo(2);
        }
        assertThat(told)
                .anyMatch(line -> line.matches("auctionEnded.*cause: restart.*"))
                .anyMatch(line -> line.matches("phaseChanged.*OLD220121.*closed.*"))
                .anyMatch(line -> line.matches("cancelled.*id: old-gtc.*reason: expired.*"))
                .noneMatch(line -> line.matches("traded.*|cancelled.*id: stays.*"));
        assertThat(RecordedDay.in(copy))
                .allMatch(each -> each.verify().difference().isEmpty());
    }

    @Test
    void aSnapshotKeepsTheVersionAndAReleaseThatLacksOneSaysSo() {
        Engine engine = Fixture.engine(Price.NONE, event -> {});
        Restart restart = new Restart();
        restart.rules = 1;
        engine.apply(Fixture.START, restart);
        assertThat(Engine.restore(Fixture.snapshot(engine), event -> {})
                        .reference()
                        .venues
                        .get(1)
                        .follows(RuleChange.OPENING_HAS_A_COLLAR))
                .isFalse();

        restart.rules = Engine.RULES_VERSION + 1;
        assertThatThrownBy(() -> engine.apply(Fixture.START, restart)).hasMessageContaining("upgrade Breakwater");
    }
}
