package org.breakwater.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import java.nio.file.Files;
import java.nio.file.Path;
import org.breakwater.config.text.Yaml;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;

class ReviewIT {
    private static final Path EXAMPLE =
            Path.of("../../replay/src/test/scenarios/trade-range/offer-improves-during-flash.yaml");

    @TempDir
    Path folder;

    @Test
    @Execution(CONCURRENT)
    void aQuestionBecomesAnAnswerAndATestFromACopiedDay() throws Exception {
        Jar.run("scenario", EXAMPLE, "--data", folder.resolve("data")).assertFine();
        Path day = Files.move(folder.resolve("data/2030-01-07"), folder.resolve("copy"));
        assertThat(Jar.run("explain", day, "--order", "b1").assertFine().out()).contains("became 1.10");
        Yaml state = Yaml.read(Files.writeString(
                folder.resolve("state.yaml"),
                Jar.run("state", day, "--at", "10:00:00.100").assertFine().out()));
        assertThat(state.listAt("auctions").get(0).get("id").text()).isEqualTo("b1");
        assertThat(Jar.run("what-if", day, "--trade-range", "0.20").assertFine().out())
                .contains("first divergence");
        Path scenario = folder.resolve("b1.yaml");
        Jar.run("extract", day, "--port", "AFIX", "--order", "b1", "--minimize", "--anonymize", "--out", scenario)
                .assertFine();
        Jar.run("scenario", scenario, "--data", folder.resolve("again")).assertFine();
        assertThat(Jar.run("dump", folder.resolve("again"), "--kind", "routed", "--format", "jsonl")
                        .assertFine()
                        .out())
                .hasLineCount(1)
                .contains("\"rangeLimit\":1.10");

        Jar.run("explain", day, "--port", "AFIX", "--order", "b9").assertMistake("no order 'b9'");
        Jar.run("report", day, "--from", "11:00", "--out", folder.resolve("r.html"))
                .assertMistake("runs from 10:00:00");
        Jar.run("dump", day, "--member", "ALPHO").assertMistake("did you mean 'ALPHA'");
        Jar.run("state", day, "--at", "25:00").assertMistake("neither a sequence number nor a time");
        Jar.run("state", folder).assertMistake("holds no journal");
    }

    @Tag("slow")
    @Test
    @Execution(CONCURRENT)
    void dumpFollowsALiveExchange() throws Exception {
        Path data = folder.resolve("data");
        try (Jar.Running exchange = Jar.start(Jar.init(folder, "ops"), data)) {
            Process dump = Jar.command("dump", data, "--follow", "--format", "jsonl", "--kind", "restart,snapshot")
                    .start();
            try {
                assertThat(dump.inputReader(UTF_8).readLine()).contains("restart");
                exchange.ctl("snapshot").assertFine();
                assertThat(dump.inputReader(UTF_8).readLine()).contains("snapshot");
            } finally {
                dump.destroyForcibly().waitFor();
            }
        }
    }
}
