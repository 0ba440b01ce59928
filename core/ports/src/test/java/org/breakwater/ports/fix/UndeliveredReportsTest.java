package org.breakwater.ports.fix;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Future;
import java.util.concurrent.locks.LockSupport;
import org.breakwater.engine.Fixture;
import org.breakwater.ports.LiveExchange;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A member gets every fill, whatever becomes of its sequence numbers. */
class UndeliveredReportsTest {
    private static final String RESET = "108=30|141=Y";

    private LiveExchange live;
    private FixTrader alpha;

    @BeforeEach
    void fillAnOrderWhileItsMemberIsAway(@TempDir Path folder) throws Exception {
        live = new LiveExchange(folder);
        live.exchange.call(Fixture.dropCopy("BDROP", "BRAVO"));
        FixTrader bravo = live.fix("BFIX").logOn(live.address("fix"));
        bravo.order("resting", 2, 10, "1.00", "59=1");
        bravo.expect("150=0");
        logOut(bravo);
        alpha = live.fix("AFIX").logOn(live.address("fix"));
        buy("first", 4);
    }

    @AfterEach
    void close() throws Exception {
        live.close();
    }

    @Test
    void aResetSendsOnlyWhatWasMissedAsNewMessagesAndOnlyOnce() throws Exception {
        FixTrader bravo = logOnWithAReset("BFIX");
        assertThat(bravo.expect("34=2|97=Y|150=1|11=resting|32=4")).doesNotContainKey(43);
        buy("second", 1);
        assertThat(bravo.expect("34=3|150=1|32=1")).doesNotContainKey(97);
        logOut(bravo);

        assertNothingFollows(logOnWithAReset("BFIX"));
    }

    @Test
    void theyAreKeptOverARestartAndResentAsTheyFirstWere() throws Exception {
        live.restart();
        FixTrader bravo = logOnWithAReset("BFIX");
        String execId = bravo.expect("34=2|97=Y|150=1|32=4").get(17);
        logOut(bravo);
        live.restart();

        bravo.connect(live.address("fix"), "108=30").expect("35=A|34=4");
        bravo.send("35=2|7=2|16=2");
        bravo.expect("34=2|43=Y|97=Y|17=" + execId);
    }

    @Test
    void aDropCopyGetsThemToo() throws Exception {
        FixTrader desk = logOnWithAReset("BDROP");

        desk.expect("34=2|97=Y|150=0|11=resting");
        desk.expect("34=3|97=Y|150=1|32=4");
    }

    @Test
    void aRefusedLogonDoesNotUseThemUp() throws Exception {
        live.fix("BFIX").connect(live.address("fix"), RESET + "|20108=1").expect("35=5");

        logOnWithAReset("BFIX").expect("34=2|97=Y|150=1|32=4");
    }

    @Test
    void whatWasFetchedByAResendIsNotSentAgain() throws Exception {
        FixTrader bravo = live.fix("BFIX");
        bravo.nextOut = 4;
        bravo.nextIn = 4;
        bravo.connect(live.address("fix"), "108=30").expect("35=A|34=5");
        bravo.expect("34=4|43=Y|150=1");
        bravo.expect("35=4");
        logOut(bravo);

        assertNothingFollows(logOnWithAReset("BFIX"));
    }

    @Test
    void whatWasWrittenToALineThatHadGoneDeadIsSentAgain() throws Exception {
        live.fix("BFIX").connect(live.address("fix"), RESET + "|20108=1000").fallSilent();
        live.awaitInJournal("> loggedOff: { port: BFIX, reason: timeout");

        logOnWithAReset("BFIX").expect("34=2|97=Y|150=1|32=4");
    }

    @Test
    void aMemberThatWasHeardButHadStoppedReadingIsSentThemAgain() throws Exception {
        FixTrader deaf = live.fix("BFIX").connect(live.address("fix"), RESET);
        while (live.journal().stream().noneMatch(line -> line.matches("fixSent.*BFIX.*reports: 2(?!.*owed).*"))) {
            deaf.send("35=0");
            LockSupport.parkNanos(100_000_000);
        }
        // The answers are more than both ends of a socket hold.
        for (int i = 0; i < 1_500; i++) {
            String request = "8=FIX.4.2|35=1|34=" + deaf.nextOut++ + "|49=BFIX|56=ISE|52=" + FixTrader.now(0) + "|112="
                    + "x".repeat(10_000) + "|";
            deaf.sendBytes(new String(FixTrader.framed(request), ISO_8859_1));
        }
        deaf.close();
        live.awaitInJournal("> loggedOff: { port: BFIX, reason: dropped");

        logOnWithAReset("BFIX").expect("34=2|97=Y|150=1|32=4");
    }

    @Test
    void whatAHungMemberWasWrittenBeforeAStopIsSentAgain() throws Exception {
        logOnWithAReset("BFIX");
        live.restart();

        logOnWithAReset("BFIX").expect("34=2|97=Y|150=1|32=4");
    }

    @Test
    void aMemberThatReadsToTheEndAtAStopGetsNothingTwice() throws Exception {
        Future<List<Map<Integer, String>>> read = logOnWithAReset("BFIX").readToTheEnd();
        live.restart();

        assertThat(read.get()).extracting(message -> message.get(35)).containsExactly("8", "5");
        assertNothingFollows(logOnWithAReset("BFIX"));
    }

    @Test
    void aReportThatALaterResendLeftOutIsSentAgain() throws Exception {
        buy("second", 1);
        FixTrader bravo = logOnIgnoringTheGap(6);
        bravo.send("35=2|7=5|16=5");
        bravo.expect("34=5|43=Y|32=1");
        logOut(bravo);

        logOnWithAReset("BFIX").expect("34=2|97=Y|150=1|32=4");
    }

    @Test
    void aResendThatIsAskedForInPartsCounts() throws Exception {
        buy("second", 1);
        FixTrader bravo = logOnIgnoringTheGap(6);
        for (int number = 4; number <= 5; number++) {
            bravo.send("35=2|7=" + number + "|16=" + number);
            bravo.expect("43=Y|150=1|34=" + number);
        }
        logOut(bravo);

        assertNothingFollows(logOnWithAReset("BFIX"));
    }

    @Test
    void aResendFindsEachReportAmongManySessionMessages() throws Exception {
        FixTrader bravo = logOnWithAReset("BFIX");
        bravo.expect("34=2");
        for (int i = 0; i < 1_500; i++) {
            bravo.send("35=1|112=" + i);
            bravo.expect("35=0");
            bravo.send("35=H|55=XYZ|54=1|11=q" + i);
            bravo.expect("35=8|34=" + (4 + 2 * i));
        }

        bravo.send("35=2|7=2003|16=2006");
        bravo.expect("35=4|34=2003|36=2004");
        bravo.expect("35=8|34=2004|43=Y|11=q1000");
        bravo.expect("35=4|34=2005|36=2006");
        bravo.expect("35=8|34=2006|43=Y|11=q1001");
    }

    private void buy(String id, int qty) throws IOException {
        alpha.order(id, 1, qty, "1.00");
        alpha.expect("150=0");
        alpha.expect("150=2");
    }

    private FixTrader logOnWithAReset(String port) throws IOException {
        FixTrader trader = live.fix(port).connect(live.address("fix"), RESET);
        trader.expect("35=A|34=1|141=Y");
        return trader;
    }

    private FixTrader logOnIgnoringTheGap(int numberOfTheLogon) throws IOException {
        FixTrader bravo = live.fix("BFIX");
        bravo.nextOut = 4;
        bravo.nextIn = numberOfTheLogon;
        return bravo.logOn(live.address("fix"));
    }

    private static void logOut(FixTrader trader) throws IOException {
        trader.send("35=5");
        trader.expect("35=5");
    }

    private static void assertNothingFollows(FixTrader trader) throws IOException {
        trader.send("35=1|112=probe");
        trader.expect("35=0|34=2|112=probe");
    }
}
