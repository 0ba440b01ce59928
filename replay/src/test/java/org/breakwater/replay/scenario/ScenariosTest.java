package org.breakwater.replay.scenario;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.breakwater.engine.messages.Price;
import org.breakwater.replay.text.InputException;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScenariosTest {
    static final Path SCENARIOS = Path.of("src/test/scenarios").toAbsolutePath();

    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> everyScenarioPasses() {
        return Scenario.filesIn(SCENARIOS).stream()
                .map(file -> DynamicTest.dynamicTest(
                        SCENARIOS.relativize(file).toString(),
                        () -> Scenario.read(file).run()));
    }

    /** Every price is reflected about 1.25, and every buy becomes a sell, so that no rule holds for one side alone. */
    @TestFactory
    Stream<DynamicTest> everyProtectionHoldsForTheOtherSide() {
        return Stream.of("kill-switch", "loss-of-communication", "trade-range", "rules-2", "leftover-work")
                .flatMap(name -> Scenario.filesIn(SCENARIOS.resolve(name)).stream())
                .map(file -> DynamicTest.dynamicTest(SCENARIOS.relativize(file).toString(), () -> {
                    String mirror = mirrored(Files.readString(file)).replace("../", SCENARIOS + "/");
                    Scenario.read(Files.writeString(folder.resolve(file.getFileName()), mirror))
                            .run();
                }));
    }

    @TestFactory
    Stream<DynamicTest> everyScenarioOfVersion2FailsUnderVersion1() {
        return Scenario.filesIn(SCENARIOS.resolve("rules-2")).stream()
                .map(file -> DynamicTest.dynamicTest(file.getFileName().toString(), () -> {
                    String old = Files.readString(file)
                            .replace("../", SCENARIOS + "/")
                            .replace("steps:\n", "steps:\n  - restart: {rules: 1}\n");
                    assertThatThrownBy(Scenario.read(Files.writeString(folder.resolve(file.getFileName()), old))::run)
                            .isInstanceOf(ScenarioFailure.class);
                }));
    }

    private static String mirrored(String scenario) {
        List<String> pairs =
                List.of("buy", "sell", "buyer", "seller", "bid", "ask", "bids", "asks", "bidQty", "askQty");
        int steps = scenario.indexOf("steps:");
        return scenario.substring(0, steps)
                + Pattern.compile("\\b(\\d+\\.\\d\\d|" + String.join("|", pairs) + ")\\b")
                        .matcher(scenario.substring(steps))
                        .replaceAll(word -> pairs.contains(word.group())
                                ? pairs.get(pairs.indexOf(word.group()) ^ 1)
                                : reflected(Price.parse(word.group())));
    }

    /** A price that is far above the market and the lowest that there is stand for each other. */
    private static String reflected(long price) {
        long mirror = Price.parse("2.50") - price;
        return mirror <= 0 ? "0.05" : price == 5 * Price.CENT ? "50.00" : Price.format(mirror);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{traded: [{qty: 4}]}",
                "{traded: []}",
                "{traded: [{qty: 5}, {qty: 5}]}",
                "{traded: [{price: 1.05}]}",
                "{traded: [{venue: NOWHERE}]}",
                "{cancelled: [{id: b}]}",
                "[accepted: {id: b}]",
                "[traded: {}, accepted: {}]",
                "[]"
            })
    void aWrongExpectationFailsAtItsLine(String expect) {
        assertThatThrownBy(() -> run("""
                - order: {port: BFIX, id: s, side: sell, qty: 5, price: 1.00}
                - order: {port: AFIX, id: b, side: buy, qty: 5, price: 1.00}
                  expect: %s
                """.formatted(expect)))
                .isInstanceOf(ScenarioFailure.class)
                .hasMessageContainingAll("scenario.yaml:6: ", "expected", "actual", "qty: 5, buyer: b, seller: s");
    }

    @Test
    void aVagueExpectationDoesNotTakeAPreciseOnesMatch() throws IOException {
        String steps = """
                - order: {port: BFIX, id: s1, side: sell, qty: 5, price: 1.00}
                - order: {port: BFIX, id: s2, side: sell, qty: 5, price: 1.00}
                - order: {port: AFIX, id: b, side: buy, qty: 10, price: 1.00}
                  expect: {traded: [{%s}, {seller: s1}]}
                """;
        run(steps.formatted("price: 1.0"));
        assertThatThrownBy(() -> run(steps.formatted("seller: s1"))).isInstanceOf(ScenarioFailure.class);
    }

    @Test
    void aWrongBookFails() {
        assertThatThrownBy(() -> run("- book: {venue: ISE, bids: [[1.00, 5]], asks: []}"))
                .hasMessageContainingAll("the bids differ", "[1.00, 5]", "nothing");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            - ordre: {}                                          | did you mean 'order'?
            - order: {port: AFIX, id: b, side: buy, qyt: 5}      | did you mean 'qty'?
            - order: {port: AFIX, id: b, side: buy}              | needs 'qty'
            - order: {port: AFX, id: b, side: buy, qty: 1}       | there is no port 'AFX'
            - order: {port: AFIX, id: b, side: bid, qty: 1}      | not one of buy, sell
            - order: {port: AFIX, id: b, side: buy, qty: 1.5}    | not a whole number
            - {wait: 1s, expect: {trade: []}}                    | did you mean 'traded'?
            - {wait: 1s, expect: {traded: [{prize: 1}]}}         | did you mean 'price'?
            - wait: 150                                          | not a duration
            - {wait: 1s, logout: {port: AFIX}}                   | a step is one input
            - order: {port: AFIX, port: BFIX}                    | 'port' is given twice
            - order: [a]]                                        | not valid YAML
            """)
    void aMistakeIsNamedByLineAndCause(String step, String cause) {
        assertThatThrownBy(() -> run(step))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("scenario.yaml:4: ", cause);
    }

    private void run(String steps) throws IOException {
        String head = "exchange: " + SCENARIOS.resolve("exchange.yaml") + "\nseries: XYZ300118C00100000\nsteps:\n";
        Scenario.read(Files.writeString(folder.resolve("scenario.yaml"), head + steps))
                .run();
    }
}
