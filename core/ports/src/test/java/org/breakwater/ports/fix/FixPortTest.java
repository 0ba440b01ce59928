package org.breakwater.ports.fix;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.Socket;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.breakwater.ports.LiveExchange;
import org.breakwater.ports.fix.codec.Dictionary;
import org.breakwater.sequencer.SystemClock;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import quickfix.DataDictionary;
import quickfix.Message;

class FixPortTest {
    private static final String CHANGE = "21=1|40=2|77=O|204=0|54=1|" + FixTrader.XYZ;

    LiveExchange live;
    FixTrader alpha;

    @BeforeEach
    void start(@TempDir Path folder) throws Exception {
        live = new LiveExchange(folder);
        alpha = live.fix("AFIX");
    }

    @AfterEach
    void stop() throws Exception {
        live.close();
    }

    @Test
    void anOrderIsAcknowledgedFilledReplacedAndCancelled() throws Exception {
        FixTrader bravo = live.fix("BFIX").logOn(live.address("fix"));
        alpha.logOn(live.address("fix")).order("b1", 1, 10, "1.05", "1=ACCT", "76=77", "50=ALFB", "77=C");
        expectValid(
                "35=8|150=0|39=0|11=b1|57=ALFB|38=10|151=10|14=0|44=1.05|55=XYZ|541=20300118|202=100.00|1=ACCT|76=77|77=C");

        bravo.order("s1", 2, 4, "1.00", "541=", "200=203001", "205=18");
        bravo.expect("150=0");
        bravo.expect("150=2|39=2|31=1.05|32=4|151=0|9730=T");
        expectValid("150=1|39=1|11=b1|31=1.05|32=4|14=4|151=6|6=1.05|9730=M");

        alpha.send("35=G|11=b2|41=b1|38=8|44=1.10|" + CHANGE);
        assertThat(expectValid("150=5|11=b2|41=b1|38=8|14=4|151=4|44=1.10|1=ACCT|77=O"))
                .doesNotContainKey(76);
        alpha.send("35=G|11=b3|41=b2|38=8|44=1.10|" + CHANGE + "|54=2");
        assertThat(expectValid("35=9|11=b3|41=b2|434=2|39=1").get(58)).startsWith("mismatch");
        alpha.send("35=F|11=c1|41=b2|38=4|54=1|" + FixTrader.XYZ);
        expectValid("150=4|39=4|11=c1|41=b2|14=4|151=0");
        alpha.send("35=F|11=c2|41=b2|38=4|54=1|" + FixTrader.XYZ);
        expectValid("35=9|11=c2|434=1|102=0|39=4");
    }

    @Test
    void eachBadOrderGetsItsKindOfRejectAndTheSessionGoesOn() throws Exception {
        alpha.logOn(live.address("fix"));
        Map<String, String> answers = Map.ofEntries(
                Map.entry("44=1.02", "35=8|150=8|103=99|44=1.02"),
                Map.entry("44=1.00001", "35=8|150=8|103=99"),
                Map.entry("44=0", "35=8|150=8|103=99"),
                Map.entry("40=1", "35=8|150=8|103=99"),
                Map.entry("38=0", "35=8|150=8|103=13"),
                Map.entry("38=1.5", "35=8|150=8|103=13"),
                Map.entry("38=99999999999", "35=8|150=8|103=13"),
                Map.entry("55=NOPE", "35=8|150=8|103=1|55=NOPE"),
                Map.entry("541=21300118", "35=8|150=8|103=1"),
                Map.entry("202=100.0001", "35=8|150=8|103=1"),
                Map.entry("200=203002", "35=8|150=8|103=1"),
                Map.entry("50=BRVO", "35=8|150=8|103=0"),
                Map.entry("207=GMNI", "35=8|150=8|103=11"),
                Map.entry("110=1", "35=8|150=8|103=11"),
                Map.entry("11=" + "x".repeat(21), "35=8|150=8|103=99"),
                Map.entry("204=", "35=j|372=D|379=b|380=0"),
                Map.entry("44=", "35=j|372=D|58=bad-request: required tag 44 is missing"),
                Map.entry("35=J", "35=j|372=J|380=3"),
                Map.entry("54=7", "35=3|371=54|373=5"),
                Map.entry("38=ten", "35=3|371=38|373=6"),
                Map.entry("847=1", "35=3|371=847"));
        for (Map.Entry<String, String> bad : answers.entrySet()) {
            alpha.order("b", 1, 1, "1.00", bad.getKey());
            expectValid(bad.getValue());
        }
        alpha.order("b", 1, 1, "1.00");
        expectValid("150=0|11=b");
        alpha.order("b", 1, 1, "1.00");
        expectValid("150=8|103=6");
    }

    @Test
    void aTagThatTheExchangeIgnoresIsNotRequired() throws Exception {
        alpha.logOn(live.address("fix")).order("b1", 1, 10, "1.05", "21=", "60=", "207=XISX");
        expectValid("150=0|11=b1");
        alpha.send("35=G|11=b2|41=b1|38=8|44=1.10|" + CHANGE + "|21=|60=|207=ISE");
        expectValid("150=5|11=b2");
        alpha.send("35=F|11=c1|41=b2|54=1|" + FixTrader.XYZ + "|60=");
        expectValid("150=4|11=c1");
    }

    @Test
    void strangersGetNoAnswerAndCostTheMemberNoSequenceNumber() throws Exception {
        String password = live.password("AFIX");
        for (FixTrader stranger : List.of(
                new FixTrader("AFIX", "ISE", "wrong"),
                new FixTrader("AFIX", "ISE", ""),
                new FixTrader("AFIX", "NOM", password),
                new FixTrader("NOBODY", "ISE", password),
                new FixTrader("BFIX", "ISE", "none-is-set"),
                new FixTrader("BOTTO", "ISE", live.password("BOTTO")))) {
            live.closing(stranger).connect(live.address("fix"), "108=30").expectClose();
        }

        alpha.connect(live.address("fix"), "108=30").expect("35=A|34=1");
        assertThat(live.journal()).noneMatch(line -> line.contains(password));
    }

    @ParameterizedTest
    @CsvSource({
        "35=0|34=2|49=AFIX|52=NOW|56=|,371=56|373=4",
        "35=*|34=2|49=AFIX|52=NOW|56=ISE|,371=35|373=11",
        "35=D|11=b1|34=2|49=AFIX|52=NOW|56=ISE|,371=34"
    })
    void aFaultOfFormGetsASessionRejectAndUsesUpItsNumber(String message, String reject) throws Exception {
        try (FixTrader trader = live.fix("AFIXG")) {
            trader.logOn(live.address("fix")).fallSilent();
            for (String text : List.of(message, "35=1|34=3|49=AFIX|52=NOW|56=ISE|112=after|")) {
                trader.sendBytes(new String(
                        FixTrader.framed("8=FIX.4.2|"
                                + text.replace("NOW", FixTrader.now(0))
                                        .replace("AFIX", "AFIXG")
                                        .replace("ISE", "GEMX")),
                        ISO_8859_1));
            }

            trader.expect("35=3|45=2|" + reject);
            trader.expect("35=0|112=after");
        }
    }

    @Test
    void theExchangeHeartbeatsAtTheIntervalThatTheLogonGave() throws Exception {
        try (Socket socket =
                new Socket(live.address("fix").getAddress(), live.address("fix").getPort())) {
            socket.setSoTimeout(20_000);
            socket.getOutputStream()
                    .write(FixTrader.framed("8=FIX.4.2|35=A|34=1|49=AFIXG|52=" + FixTrader.now(0)
                            + "|56=GEMX|98=0|108=1|20108=30000|554=" + live.password("AFIXG") + "|"));

            assertThat(new String(socket.getInputStream().readNBytes(120), ISO_8859_1))
                    .containsSubsequence("35=A", "35=0");
        }
    }

    @Test
    void aGarbledLogonIsNotWaitedOut() throws Exception {
        try (Socket socket =
                new Socket(live.address("fix").getAddress(), live.address("fix").getPort())) {
            socket.setSoTimeout(20_000);
            socket.getOutputStream().write(FixTrader.framed("8=FIX.4.2|9=5|35=A|34=1|49=BFIX|56=ISE|98=0|108=30|"));

            assertThat(socket.getInputStream().read()).isNegative();
        }
    }

    @Test
    void aSecondLogonLeavesTheFirstUndisturbed() throws Exception {
        alpha.logOn(live.address("fix"));
        live.fix("AFIX").connect(live.address("fix"), "108=30|141=Y").expectClose();

        alpha.order("b1", 1, 1, "1.00");
        alpha.expect("150=0|34=2");
        assertThat(live.journal()).contains("> loginRejected: { port: AFIX, reason: already-logged-in }");
    }

    @Test
    void reportsInFlightComeBeforeTheAnswerToALogout() throws Exception {
        alpha.logOn(live.address("fix")).order("b1", 1, 1, "1.00");
        alpha.send("35=5");

        alpha.expect("150=0");
        alpha.expect("35=5");
        alpha.expectClose();
        live.restart();
        alpha.logOn(live.address("fix")).send("35=1|112=same");
        alpha.expect("35=0|112=same");
    }

    @Test
    void whatHappenedWhileAMemberWasAwayComesByResend() throws Exception {
        FixTrader bravo = live.fix("BFIX").logOn(live.address("fix"));
        bravo.order("s1", 2, 5, "1.00");
        bravo.expect("150=0");
        bravo.close();
        live.awaitInJournal("> loggedOff: { port: BFIX, reason: dropped");
        alpha.logOn(live.address("fix")).order("b1", 1, 5, "1.00");
        alpha.expect("150=0");

        bravo.connect(live.address("fix"), "108=30").expect("35=A|34=4");
        bravo.expect("34=3|43=Y|150=2|11=s1");
    }

    /** It is several times what the sockets between them hold. */
    @Test
    void aLongResendThatIsLeftUnreadHoldsUpNobodyElse() throws Exception {
        int reports = 30_000;
        FixTrader bravo = live.fix("BFIX").logOn(live.address("fix"));
        for (int i = 1; i <= reports; i++) {
            bravo.order("s" + i, 2, 1, "1.00", "58=" + "x".repeat(40));
            for (int left = i % 100 == 0 ? 100 : 0; left > 0; left--) {
                assertThat(bravo.next()).containsEntry(150, "0");
            }
        }

        bravo.send("35=2|7=2|16=0");
        alpha.logOn(live.address("fix")).order("b1", 1, 1, "0.50");
        alpha.expect("150=0");

        for (int i = 1; i <= reports; i++) {
            assertThat(bravo.next()).containsEntry(43, "Y").containsEntry(11, "s" + i);
        }
    }

    @Test
    void aResendAfterARestartRepeatsEveryReportUnderItsNumber() throws Exception {
        FixTrader bravo = live.fix("BFIX").logOn(live.address("fix"));
        Map<String, Map<Integer, String>> originals = new LinkedHashMap<>();
        for (int i = 0; i < 1_200; i++) {
            bravo.order("s" + i, 2, 1, "1.00", i % 7 == 0 ? "55=NOPE" : "");
            if (i % 5 == 0) {
                bravo.send("35=1|112=between");
            }
            while (originals.size() < (i % 20 == 19 ? i + 1 : 0)) {
                Map<Integer, String> message = bravo.next();
                if (message.get(35).equals("8")) {
                    originals.put(message.get(34), message);
                }
            }
        }
        live.restart();
        bravo.expect("35=5|58=the exchange is stopping");

        bravo.logOn(live.address("fix")).send("35=2|7=1|16=0");
        for (Map<Integer, String> original : originals.values()) {
            Map<Integer, String> again = bravo.next();
            again = again.get(35).equals("4") ? bravo.next() : again;
            assertThat(again.remove(43)).isEqualTo("Y");
            again.put(52, again.remove(122));
            assertThat(again).isEqualTo(original);
        }
    }

    @Test
    void thePortAsksForWhatTheJournalLacksAndAppliesNothingTwice() throws Exception {
        FixTrader bravo = live.fix("BFIX").logOn(live.address("fix"));
        bravo.order("s1", 2, 1, "1.00");
        bravo.expect("150=0");
        live.restart();
        bravo.expect("35=5");
        bravo.nextOut = 5;
        bravo.connect(live.address("fix"), "108=30").expect("35=A");
        bravo.expect("35=2|7=3");

        bravo.sendBytes(framed(
                "35=D|49=BFIX|56=ISE|34=2|43=Y|122=20200101-00:00:00|52=" + now() + "|11=twice|38=1|44=1|" + CHANGE));
        bravo.order("s2", 2, 1, "1.00");
        bravo.expect("150=0|11=s2");
    }

    @Test
    void aResetOfTheNumbersOutlastsARestart() throws Exception {
        FixTrader bravo = live.fix("BFIX").logOn(live.address("fix"));
        bravo.order("before", 2, 1, "1.00");
        bravo.send("35=5");
        bravo.expect("150=0");
        bravo.expect("35=5");
        bravo = live.fix("BFIX");
        bravo.connect(live.address("fix"), "108=30|141=Y").expect("35=A|34=1|141=Y");
        bravo.order("after", 2, 1, "1.00");
        bravo.expect("34=2|11=after");
        live.restart();
        bravo.expect("35=5|34=3");

        bravo.connect(live.address("fix"), "108=30").expect("35=A|34=4");
        bravo.send("35=2|7=2|16=2");
        bravo.expect("34=2|11=after|43=Y");
    }

    @Test
    void garbledBytesAreSkippedAndAnEndlessMessageClosesOnlyItsConnection() throws Exception {
        FixTrader bravo = live.fix("BFIX").logOn(live.address("fix"));
        alpha.logOn(live.address("fix")).sendBytes("noise 8=FIX.4.2|9=5|35=0|10=999|8=FIX.4.2|9=x|");
        alpha.send("35=1|112=still");
        alpha.expect("35=0|112=still");

        alpha.sendBytes("8=FIX.4.2|9=999999|" + "x".repeat(16_384));
        alpha.expectClose();
        bravo.send("35=1|112=fine");
        bravo.expect("35=0|112=fine");
    }

    @ParameterizedTest
    @ValueSource(strings = {"34=x|49=AFIX", "34=|49=AFIX", "34=99999999999|49=AFIX", "34=1|49=AFIX", "34=3|49=OTHER"})
    void anInvalidLogoutIsALossAndHarmsNobodyElse(String header) throws Exception {
        FixTrader bravo = live.fix("BFIX").logOn(live.address("fix"));
        alpha.logOn(live.address("fix")).order("b1", 1, 1, "1.00");
        alpha.expect("150=0");

        alpha.sendBytes(framed("35=5|" + header + "|56=ISE|52=" + now()));
        alpha.close();

        live.awaitInJournal("> cancelled: { port: AFIX, id: b1, order: 1, qty: 1, reason: disconnect");
        bravo.send("35=1|112=fine");
        bravo.expect("35=0|112=fine");
    }

    @Test
    void farSequenceResetsCostNoMoreThanNearOnes() throws Exception {
        alpha.logOn(live.address("fix"));
        // Counting up to each of these would outlast any time limit.
        for (int next = 2_000_000_000; next < 2_000_001_000; next += 10) {
            alpha.send("35=4|36=" + next);
        }
        alpha.sendBytes(framed("35=1|34=2000000990|49=AFIX|56=ISE|52=" + now() + "|112=there"));

        alpha.expect("35=0|112=there");
    }

    /** Members' engines check what we send against the dictionary that we publish. */
    private Map<Integer, String> expectValid(String fields) throws Exception {
        Map<Integer, String> message = alpha.expect(fields);
        String body = message.entrySet().stream()
                .map(field -> field.getKey() + "=" + field.getValue())
                .collect(Collectors.joining("|"));
        DataDictionary dictionary = new DataDictionary(Dictionary.FILE);
        dictionary.validate(new Message(framed(body).replace('|', '\u0001'), dictionary, true));
        return message;
    }

    private static String framed(String body) {
        String message = "8=FIX.4.2|9=" + (body.length() + 1) + "|" + body + "|";
        return message
                + String.format(
                        "10=%03d|", message.replace('|', '\u0001').chars().sum() % 256);
    }

    private static String now() {
        return DateTimeFormatter.ofPattern("uuuuMMdd-HH:mm:ss")
                .format(LocalDateTime.ofInstant(SystemClock.now(), ZoneOffset.UTC));
    }
}
