package org.breakwater.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import org.agrona.IoUtil;
import org.breakwater.engine.messages.Times;
import org.breakwater.sequencer.Exchange;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;

@Tag("slow")
class CommandsIT {
    private static final Path SCENARIOS =
            Path.of("../../replay/src/test/scenarios").toAbsolutePath();

    @TempDir
    Path folder;

    @Test
    @Execution(CONCURRENT)
    void scenariosPassAndAWrongExpectationExitsWithOne() throws Exception {
        assertThat(Jar.run("scenario", SCENARIOS).assertFine().out()).contains(" passed, 0 failed");

        String wrong = Files.readString(SCENARIOS.resolve("book/price-time.yaml"))
                .replace("../", SCENARIOS + "/")
                .replace("qty: 6", "qty: 7");
        Jar.Result result = Jar.run(
                "scenario", Files.writeString(folder.resolve("wrong.yaml"), wrong), "--data", folder.resolve("data"));

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.out()).contains("wrong.yaml:12", "qty: 7", "qty: 6");
        Jar.run("verify", folder.resolve("data/2030-01-07")).assertFine();
    }

    @Test
    @Execution(CONCURRENT)
    void damageExitsWithOne() throws Exception {
        Jar.run("scenario", SCENARIOS.resolve("book/price-time.yaml"), "--data", folder)
                .assertFine();
        Path file = folder.resolve("2030-01-07/inputs/0000000000000000001/19700101F.cq4");
        byte[] bytes = Files.readAllBytes(file);
        bytes[new String(bytes, ISO_8859_1).indexOf("CLEARB")] ^= 1;
        Files.write(file, bytes);

        Jar.Result result = Jar.run("verify", folder);

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).hasLineCount(1).contains(file.toString(), "checksum");
    }

    @Test
    @Execution(CONCURRENT)
    void aMissingDayIsNamedUnlessItIsTheOldest(@TempDir Path data) throws Exception {
        AtomicLong clock = new AtomicLong(Times.parseTime("2030-01-07T15:00:00Z"));
        try (Exchange exchange = Exchange.in(data).clock(clock::get).start()) {
            for (int day = 0; day < 3; day++) {
                clock.addAndGet(24 * 3_600 * Times.SECOND);
                exchange.catchUp();
            }
        }
        IoUtil.delete(data.resolve("2030-01-07").toFile(), false);
        Jar.run("verify", data).assertFine();

        IoUtil.delete(data.resolve("2030-01-09").toFile(), false);

        Jar.Result verify = Jar.run("verify", data);
        assertThat(verify.status()).isEqualTo(1);
        assertThat(verify.err()).contains("2030-01-10: at sequence 7", "a day, or the end of one, is missing");
    }

    @Test
    @Execution(CONCURRENT)
    void aDumpDoesNotTakeMissingEventsForTheEnd() throws Exception {
        Jar.run("scenario", SCENARIOS.resolve("book/price-time.yaml"), "--data", folder)
                .assertFine();
        Files.delete(folder.resolve("2030-01-07/events/0000000000000000001/19700101F.cq4"));

        assertThat(Jar.run("dump", folder).status()).isEqualTo(1);
    }

    @Test
    @Execution(CONCURRENT)
    void eachMistakeGetsOneLine() throws Exception {
        Path config = Jar.init(folder);
        assertThat(Jar.run("check", config).assertFine().out())
                .contains("AFIX", "no password yet")
                .doesNotContain("alike");
        Path sixLetters = Files.writeString(
                folder.resolve("six.yaml"),
                Files.readString(config).replace("XYZ300118C", "ABCDE1300118C").replace("XYZ300118P", "ABCDE2300118P"));
        assertThat(Jar.run("check", sixLetters).assertFine().out())
                .contains("OTTO's directory shows ABCDE1 and ABCDE2 alike");

        Path swapped = Files.writeString(
                folder.resolve("swapped.yaml"),
                Files.readString(config)
                        .replace(
                                "\nclasses:\n",
                                "\nclasses:\n  ABC: {ticks: penny, series: [ABCW300118C00001500, XYZ1300215C01500000]}\n"));
        assertThat(Jar.run("check", swapped).assertFine().out())
                .contains(
                        "2 calls and 0 puts; roots ABCW, XYZ1; 2 expiries, 2030-01-18 to 2030-02-15; strikes 1.50 to 1500.00",
                        "root XYZ1, which looks like class XYZ's")
                .doesNotContain("root ABCW, which");
        Jar.run("init", folder).assertMistake("already there");
        Jar.run("verfy", folder).assertMistake("did you mean 'verify'?");
        Jar.run("verify", folder).assertMistake("holds no journal");
        Jar.run("check", folder.resolve("missing.yaml")).assertMistake("no such file");
        Jar.run("run", "--config", config, "--data", config).assertMistake("a file is already there");
        Jar.type("x\n", "passwd", "AFIXX", "--config", config).assertMistake("did you mean 'AFIX'?");
        Jar.type("", "passwd", "AFIX", "--config", config).assertMistake("1 to 128");
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Files.writeString(
                    config,
                    Files.readString(config).replace("fix: 127.0.0.1:0", "fix: 127.0.0.1:" + taken.getLocalPort()));
            Jar.run("run", "--config", config, "--data", folder.resolve("data")).assertMistake("fix cannot listen");
        }
    }
}
