package org.breakwater.cli.demo;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.breakwater.cli.InitCommand;
import org.breakwater.engine.messages.Osi;
import org.breakwater.engine.messages.Price;
import org.breakwater.journal.PrivateFiles;

/** Writes the demo's own exchange file, whose series are those that would be listed today. */
final class DemoExchange {
    private static final int EXPIRIES = 3;
    private static final int STRIKES_EACH_WAY = 10;

    private record Underlying(String root, int middleStrike, int strikeStep) {}

    private static final List<Underlying> UNDERLYINGS =
            List.of(new Underlying("SPY", 658, 2), new Underlying("IWM", 245, 1), new Underlying("XYZ", 100, 1));

    private DemoExchange() {}

    /** An exchange file that is already there is kept, and only its series are renewed. */
    static Path writeIn(Path folder, LocalDate today) throws IOException {
        Path file = InitCommand.copyResource("demo/exchange.yaml", folder);
        PrivateFiles.restrict(file);
        List<LocalDate> expiries = Stream.iterate(YearMonth.from(today), month -> month.plusMonths(1))
                .map(InitCommand::monthlyExpiry)
                .filter(expiry -> expiry.isAfter(today.plusDays(7)))
                .limit(EXPIRIES)
                .toList();
        for (Underlying each : UNDERLYINGS) {
            List<String> lines = new ArrayList<>(List.of("symbol"));
            for (LocalDate expiry : expiries) {
                for (int i = -STRIKES_EACH_WAY; i <= STRIKES_EACH_WAY; i++) {
                    long strike = (each.middleStrike + (long) i * each.strikeStep) * Price.DOLLAR;
                    Stream.of(true, false)
                            .forEach(call -> lines.add(new Osi(each.root, expiry, call, strike).symbol()));
                }
            }
            PrivateFiles.write(folder.resolve(each.root + ".csv"), String.join("\n", lines) + "\n");
        }
        return file;
    }
}
