package org.breakwater.replay.scenario;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Each scenario in {@code complex/mirrored} has one strategy, and holds with every buy made a sell. */
class ComplexScenariosTest {
    private static final Path SCENARIOS = ScenariosTest.SCENARIOS.resolve("complex");
    private static final List<String> PAIRS =
            List.of("buy", "sell", "buyer", "seller", "bid", "ask", "bidQty", "askQty");

    /** Each series' prices are reflected about its usual middle, and a net price about the strategy's. */
    private static final Map<String, Long> MIDDLES = Map.of("A", 20_500L, "B", 10_300L, "X", 20_500L, "Y", 10_300L);

    private static final Pattern SERIES = Pattern.compile("series: [&*](\\w)");
    private static final Pattern LEG = Pattern.compile(SERIES + "[^,]*, side: (\\w+), ratio: (\\d+)");
    private static final Pattern WORD = Pattern.compile("-?\\d+\\.\\d\\d|\\b(" + String.join("|", PAIRS) + ")\\b");

    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> everyRuleHoldsForTheOtherSide() {
        return Scenario.filesIn(SCENARIOS.resolve("mirrored")).stream()
                .map(file -> DynamicTest.dynamicTest(file.getFileName().toString(), () -> {
                    String mirror = mirrored(Files.readString(file)).replace("../", SCENARIOS + "/");
                    Scenario.read(Files.writeString(folder.resolve(file.getFileName()), mirror))
                            .run();
                }));
    }

    private static String mirrored(String scenario) {
        long net = LEG.matcher(scenario)
                .results()
                .mapToLong(leg ->
                        Side.WORDS.ofLabel(leg.group(2)).rank(Long.parseLong(leg.group(3)) * MIDDLES.get(leg.group(1))))
                .sum();
        return scenario.lines()
                .map(line -> line.contains("legs:") ? line : mirrored(line, net))
                .collect(Collectors.joining("\n"));
    }

    private static String mirrored(String line, long net) {
        long middle = SERIES.matcher(line)
                .results()
                .map(series -> MIDDLES.get(series.group(1)))
                .findFirst()
                .orElse(net);
        return WORD.matcher(line)
                .replaceAll(word -> word.group(1) != null
                        ? PAIRS.get(PAIRS.indexOf(word.group()) ^ 1)
                        : Price.format(2 * middle - Price.parse(word.group())));
    }
}
