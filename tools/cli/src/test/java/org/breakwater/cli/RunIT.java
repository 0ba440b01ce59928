package org.breakwater.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.breakwater.ports.fix.FixTrader;
import org.breakwater.ports.otto.OttoPortTest;
import org.breakwater.ports.soup.RawSoup;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;

class RunIT {
    @TempDir
    Path folder;

    @Test
    @Execution(CONCURRENT)
    void anOrderOutlivesSigkillAndAResendRepeatsItsReports() throws Exception {
        Path config = Jar.init(folder, "AFIX", "BFIX");
        Path data = folder.resolve("data");
        try (FixTrader bravo = new FixTrader("BFIX", "ISE", "secret");
                FixTrader alpha = new FixTrader("AFIX", "ISE", "secret")) {
            Map<Integer, String> original;
            try (Jar.Running first = Jar.start(config, data)) {
                bravo.logOn(first.address("fix")).order("s1", 2, 10, "1.00");
                original = bravo.expect("35=8|150=0|34=2");
                Jar.run("run", "--config", config, "--data", data).assertMistake("in use by another exchange");
            }
            try (Jar.Running second = Jar.start(config, data)) {
                bravo.connect(second.address("fix"), "108=30").expect("35=A|34=3");
                alpha.logOn(second.address("fix")).order("b1", 1, 10, "1.00");
                bravo.expect("35=8|150=2|11=s1|32=10|31=1.00|37=" + original.get(37));

                bravo.send("35=2|7=2|16=2");
                Map<Integer, String> again = bravo.expect("43=Y");
                again.remove(43);
                again.put(52, again.remove(122));
                assertThat(again).isEqualTo(original);
                Jar.run("verify", data).assertFine();
                assertThat(second.terminate()).isZero();
            }
        }
        assertThat(Jar.run("verify", data).assertFine().out()).contains("all equal");
        assertThat(Jar.run("dump", data, "--format", "jsonl").assertFine().out())
                .contains("\"price\":1.00,\"qty\":10,\"buyer\":\"b1\"")
                .doesNotContain("secret");
        assertThat(Files.readString(folder.resolve("exchange.passwords"))).doesNotContain("secret");
    }

    @Tag("slow")
    @Test
    @Execution(CONCURRENT)
    void aKillAndASilenceOverRealSocketsBothReplay() throws Exception {
        Path data = folder.resolve("data");
        try (Jar.Running exchange = Jar.start(Jar.init(folder, "AFIX", "BFIX", "ops"), data);
                FixTrader bravo = new FixTrader("BFIX", "ISE", "secret");
                FixTrader alpha = new FixTrader("AFIX", "ISE", "secret")) {
            bravo.logOn(exchange.address("fix")).order("s1", 2, 10, "1.10");
            bravo.send("35=UDA|1770=K1|1772=1|1324=D|1671=1|1691=BRVO|1693=59");
            bravo.order("s2", 2, 10, "1.10");
            bravo.expect("150=0");
            bravo.expect("150=4|58=kill-switch");
            bravo.expect("35=UDB|1882=0");
            bravo.expect("150=8|11=s2");
            exchange.ctl("reentry --venue ISE --identifier BRAVO --caller desk")
                    .assertMistake("there is no identifier 'BRAVO'");
            assertThat(exchange.ctl("reentry --venue ISE --identifier BRVO --caller desk")
                            .assertFine()
                            .out())
                    .contains("reentryEnabled", "\"operator\":\"ops\"");
            bravo.expect("35=B|148=RE-ENTRY ENABLED");
            exchange.ctl("kill --member MAKER --venue ISE --group desk --quotes --caller desk")
                    .assertFine();
            exchange.ctl("timeout --port BFIX --timeout 31s").assertMistake("from 1s to 30s");

            alpha.connect(exchange.address("fix"), "108=1").order("b1", 1, 5, "1.00");
            alpha.expect("35=A");
            alpha.fallSilent();
            alpha.expect("150=0");
            alpha.expect("35=1");
            alpha.expect("35=5|58=logged off: timeout");
            alpha.expectClose();

            alpha.logOn(exchange.address("fix"));
            Map<Integer, String> resent = alpha.next();
            while (!"4".equals(resent.get(150))) {
                resent = alpha.next();
            }
            assertThat(resent)
                    .containsEntry(11, "b1")
                    .containsEntry(58, "disconnect")
                    .containsEntry(43, "Y");
        }
        Jar.run("verify", data).assertFine();
        assertThat(Jar.run("dump", data).out())
                .contains("killed: { venue: GEMX, identifier: BRVO", "loggedOff: { port: AFIX, reason: timeout");
    }

    @Tag("slow")
    @Test
    @Execution(CONCURRENT)
    void afterSigkillAnOttoStreamHasTheVeryBytesThatItHad() throws Exception {
        Path config = Jar.init(folder, "BOTTO");
        List<List<byte[]>> streams = new ArrayList<>();
        for (int run = 0; run < 2; run++) {
            try (Jar.Running exchange = Jar.start(config, folder.resolve("data"));
                    RawSoup bravo = new RawSoup(exchange.address("otto"))) {
                bravo.logIn("BOTTO", "secret", 1, "");
                // The second time these are the same requests sent again, and are dropped.
                for (int i = 0; i < 200; i++) {
                    bravo.send(49, OttoPortTest.SHORT_ORDER + "9a16=" + i + (i % 2 == 0 ? "" : " 27a1=S"));
                }
                List<byte[]> stream = new ArrayList<>();
                while (stream.size() < 7 + 200 + 4 * 100) {
                    stream.add(bravo.next());
                }
                streams.add(stream);
                bravo.send(21, "0a1=C 1a4=BRVO 5a16=" + run);
                bravo.expect('S', 28, "0a1=j 1?8 9a1=C 10a16=0 26u2=108");
            }
        }
        assertThat(streams.get(1)).containsExactlyElementsOf(streams.get(0));
    }
}
