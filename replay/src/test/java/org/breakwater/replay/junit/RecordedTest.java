package org.breakwater.replay.junit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.breakwater.replay.junit.ReplayAssertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.assertj.core.api.Assertions;
import org.breakwater.engine.Engine;
import org.breakwater.engine.Fixture;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.input.Login;
import org.breakwater.replay.Recordings;
import org.breakwater.replay.scenario.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecordedTest {
    private static final Path EXAMPLE = Path.of("src/test/recorded/range-after-a-flash.yaml");

    @TempDir
    Path folder;

    @Replays("src/test/recorded")
    void whatWasRecordedStillHolds(ReplayCase recorded) {
        assertThat(recorded).passes();
    }

    @Test
    void anotherRangeFailsFieldByFieldUntilTheFileIsRewrittenOnPurpose() throws IOException {
        String changed =
                "# A comment 😀\n" + Files.readString(EXAMPLE).replace("nonPennyRange: 0.15", "nonPennyRange: 0.25");
        ReplayCase scenario = new ReplayCase(Files.writeString(folder.resolve("changed.yaml"), changed));
        assertThatThrownBy(() -> assertThat(scenario).passes())
                .hasMessageContaining("event 1, accepted.rangeLimit: expected 1.15, actual 1.25");
        Assertions.assertThat(scenario.path()).hasContent(changed);

        System.setProperty(ReplayAssertions.REWRITE, "true");
        try {
            assertThat(scenario).passes();
        } finally {
            System.clearProperty(ReplayAssertions.REWRITE);
        }
        Assertions.assertThat(Files.readString(scenario.path()))
                .startsWith("# A comment 😀")
                .contains("rangeLimit: 1.25")
                .doesNotContain("rangeLimit: 1.15");
    }

    @Test
    void rewritingKeepsEachExpectationsForm() throws IOException {
        Path file = Files.writeString(
                folder.resolve("forms.yaml"),
                "exchange: " + Recordings.SCENARIOS.resolve("exchange.yaml").toAbsolutePath() + """

    series: XYZ300118C00100000
    steps:
      - {order: {port: BFIX, id: s, side: sell, qty: 5, price: 1.00}, expect: []}
      - order: {port: AFIX, id: b, side: buy, qty: 2, price: 1.00}
        expect:
          traded:
          - qty: 9   # kept
          cancelled:
          - id: b
      - book: {venue: ISE, bids: [], asks: [[1.00, 5]]}
    """);
        Assertions.assertThat(Scenario.read(file).rewrite()).isEqualTo(4);
        assertThat(new ReplayCase(file)).passes();
        Assertions.assertThat(Files.readString(file)).contains("# kept", "asks: [[1.00, 3]]");
    }

    @Test
    void anEmbeddersEventsAreCheckedAsAScenariosAre() {
        List<Event> events = new ArrayList<>();
        Engine engine = Fixture.engine(Price.NONE, event -> events.add(Decoder.copyOf(event)));
        Login login = new Login();
        login.port = 1;
        engine.apply(Fixture.START, login);
        assertThat(events, engine.reference()).are("[loggedIn: {port: AFIX}]");
        assertThatThrownBy(() -> assertThat(events, engine.reference()).are("loggedIn: [{timeout: 1s}]"))
                .hasMessageContaining("loggedIn.timeout: expected 1s, actual 30s");
    }
}
