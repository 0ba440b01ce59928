package org.breakwater.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.breakwater.engine.messages.input.AwayQuote;
import org.breakwater.journal.Day;
import org.breakwater.ports.fix.FixTrader;
import org.breakwater.replay.RecordedDay;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;

@Execution(CONCURRENT)
@Tag("slow")
class DemoIT {
    @TempDir
    Path folder;

    @Test
    void theDemoLooksLikeAMarketAndItsJournalCanBeReviewed() throws Exception {
        Jar.Result demo = Jar.run("demo", "--for", "16s", "--data", folder).assertFine();
        assertThat(demo.out())
                .contains(
                        "378 series",
                        "trade:",
                        "Flash:",
                        "routed:",
                        "(trade-range)",
                        "(timeout)",
                        "(kill-switch)",
                        "may trade",
                        "auction:",
                        "phase: halted",
                        "volume limit",
                        "that fills 5 of",
                        "that fills 7 of",
                        "verify " + folder)
                .endsWith("review " + folder + "\n");
        assertThat(demo.err()).isEmpty();
        Jar.run("verify", folder).assertFine();

        String stats = Jar.run("stats", folder, "--format", "csv").assertFine().out();
        assertThat(stats.lines().filter(line -> line.startsWith("series,"))).hasSizeGreaterThan(50);
        assertThat(stats).contains("class,SPY,", "class,IWM,", "member,SIM-SPREADS,");
        assertThat(Jar.run("trades", folder, "--member", "ALPHA", "--format", "jsonl")
                        .assertFine()
                        .out()
                        .lines())
                .allMatch(line -> line.contains("Member\":\"ALPHA\""))
                .anyMatch(line -> line.contains("\"trade\":null"));
        Jar.run("trades", folder, "--member", "ALFA").assertMistake("has no member 'ALFA'");
        Jar.run("review", folder, "--listen", "0.0.0.0:0").assertMistake("needs an operator's login");

        try (Jar.Running review = Jar.start(Jar.command("review", folder, "--listen", "0"));
                InputStream found = URI.create(
                                review.ready().replace("ready ", "").replace("?", "api/days?"))
                        .toURL()
                        .openStream()) {
            assertThat(found).asString(UTF_8).contains(Day.findIn(folder).get(0).name());
            assertThat(review.terminate()).isZero();
        }
    }

    @Test
    void aUsersProgramTradesWithTheDemoInItsOwnExchange() throws Exception {
        Path config = Jar.init(folder, "BFIX");
        Files.writeString(
                config,
                Files.readString(config)
                        .replace(
                                "# schedule: {preOpen: \"07:30\", open: \"09:30\", close: \"16:00\"",
                                "schedule: {preOpen: \"03:00\", open: \"03:01\", close: \"03:02\""));
        String passwords = Files.readString(folder.resolve("exchange.passwords"));

        try (Jar.Running demo = Jar.start(Jar.command("demo", "--config", config, "--data", folder.resolve("data")));
                FixTrader bravo = new FixTrader("BFIX", "ISE", "secret")) {
            String quote = demo.process()
                    .inputReader(UTF_8)
                    .lines()
                    .filter(line -> line.contains("ZMMC quotes"))
                    .findFirst()
                    .orElseThrow();
            bravo.logOn(demo.address("fix")).order("mine", 1, 1, quote.replaceFirst(".* at ([\\d.]+), in .*", "$1"));
            bravo.expect("150=0|11=mine");
            bravo.expect("150=2|11=mine");
        }
        assertThat(folder.resolve("exchange.passwords")).hasContent(passwords);
    }

    @Test
    void aSeedRepeatsThePrices() throws Exception {
        assertThat(awayQuotes("one", 7))
                .hasSize(800)
                .isEqualTo(awayQuotes("again", 7))
                .isNotEqualTo(awayQuotes("other", 8));
    }

    @Test
    void yearsFromNowItListsLiveSeriesAndTradesOnThroughMidnight() throws Exception {
        String evening = "2041-06-04T03:59:52Z";
        Jar.finish(Jar.at(evening, Jar.command("demo", "--for", "8s", "--data", folder.resolve("data"))), "")
                .assertFine();
        assertThat(Jar.run("trades", folder.resolve("data"), "--day", "2041-06-04")
                        .assertFine()
                        .out())
                .contains("SPY410621");
        Jar.run("verify", folder.resolve("data")).assertFine();

        Jar.finish(Jar.at(evening, Jar.command("init", folder)), "").assertFine();
        Jar.Result check = Jar.finish(Jar.at(evening, Jar.command("check", folder.resolve("exchange.yaml"))), "")
                .assertFine();
        assertThat(check.out() + check.err()).contains("2044-01-15").doesNotContain("expired");
    }

    private List<String> awayQuotes(String name, int seed) throws Exception {
        Jar.run("demo", "--for", "2s", "--seed", seed, "--data", folder.resolve(name))
                .assertFine();
        List<String> quotes = new ArrayList<>();
        RecordedDay.in(folder.resolve(name))
                .forEach(day -> day.forEach(entry -> {
                    if (entry.input() instanceof AwayQuote quote && quotes.size() < 800) {
                        quotes.add(quote.series + " " + quote.bid + " " + quote.ask);
                    }
                }));
        return quotes;
    }
}
