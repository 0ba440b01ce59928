package org.breakwater.ports.fix;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.nio.file.Path;
import org.breakwater.ports.LiveExchange;
import org.breakwater.ports.WholeStreams;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The session layer takes whatever FIX 4.2 allows, and answers what it does not. These write their own bytes. */
class FixSessionTest {
    private static final String ORDER = "11=b|21=1|40=2|77=O|204=0|54=1|38=5|44=1.00|" + FixTrader.XYZ + "|";

    private LiveExchange live;
    private Socket socket;
    private InputStream in;

    @BeforeEach
    void connect(@TempDir Path folder) throws Exception {
        live = new LiveExchange(folder);
        socket = live.closing(
                new Socket(live.address("fix").getAddress(), live.address("fix").getPort()));
        socket.setSoTimeout(20_000);
        in = new BufferedInputStream(socket.getInputStream());
    }

    @AfterEach
    void close() throws Exception {
        live.close();
    }

    @Test
    void everyStandardTagOfTheHeaderTheTrailerAndTheLogonIsTaken() throws Exception {
        String header = "115=A|116=B|144=C|370=" + FixTrader.now(0)
                + "|128=D|129=E|145=F|142=G|143=H|90=3|91=a|b|212=4|213=<x/>|347=UTF-8|369=0|";
        send(
                "A",
                1,
                header + "98=0|108=30|95=3|96=x|y|383=4096|384=2|372=D|385=S|372=8|385=R|554=" + live.password("AFIX")
                        + "|93=2|89=ok|");
        assertThat(next()).contains("|35=A|");
        send("D", 2, header + ORDER);
        assertThat(next()).contains("|150=0|");
        send("5", 3, "354=3|355=bye|");
        assertThat(next()).contains("|35=5|");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ".1", ".12", ".1234", ".1234567", ".1234567890123"})
    void aTimeMayHaveAnyNumberOfDecimals(String decimals) throws Exception {
        logOn();
        String time = FixTrader.now(0).replaceFirst("\\..*", decimals);
        write("35=D|34=2|49=AFIX|56=ISE|52=" + time + "|"
                + ORDER.replaceFirst("60=[^|]*", "60=20161231-23:59:60" + decimals));
        assertThat(next()).contains("|150=0|");
    }

    @ParameterizedTest
    @CsvSource({"52=yesterday, 52", "52=20301301-00:00:00, 52", "52=NOW|43=X, 43", "52=NOW|43=Y|122=1, 122"})
    void aHeaderOfTheWrongFormIsRejectedAndTheSessionGoesOn(String header, int tag) throws Exception {
        logOn();
        write("35=D|34=2|49=AFIX|56=ISE|" + header.replace("NOW", FixTrader.now(0)) + "|" + ORDER);
        assertThat(next()).contains("|35=3|", "|45=2|", "|371=" + tag + "|", "|373=6|");
        assertIsNext(3);
    }

    @Test
    void aResendFromZeroIsOneFromTheBeginning() throws Exception {
        logOn();
        send("2", 2, "7=0|16=0|");
        assertThat(next()).contains("|35=4|", "|34=1|", "|36=2|");
        send("1", 3, "112=next|");
        assertThat(next()).contains("|34=2|", "|112=next|");
    }

    @ParameterizedTest
    @CsvSource({"j, 45=1|372=B|380=3|", "j, 58=no required tags|", "3, 45=1|", "3, 9999=unknown|", "3, 43=X|45=1|"})
    void aRejectIsNeverAnswered(String type, String fields) throws Exception {
        logOn();
        send(type, 2, fields);
        assertIsNext(3);
    }

    @ParameterizedTest
    @CsvSource({
        "2, 7=50|16=0|, 7",
        "2, 7=2|16=0|, 7",
        "2, 7=-1|16=0|, 7",
        "2, 7=1|16=-1|, 16",
        "2, 7=4294967297|16=0|, 7",
        "4, 123=Y|36=2147483647|, 36",
        "4, 123=Y|36=4294967301|, 36"
    })
    void aNumberOutOfRangeIsRejected(String type, String fields, int tag) throws Exception {
        logOn();
        send(type, 2, fields);
        assertThat(next()).contains("|35=3|", "|371=" + tag + "|");
    }

    @ParameterizedTest
    @ValueSource(strings = {"4294967298", "2147483647", "-2", "two"})
    void aMsgSeqNumOutOfRangeEndsTheSessionWithTheReason(String number) throws Exception {
        logOn();
        write("35=D|34=" + number + "|49=AFIX|56=ISE|52=" + FixTrader.now(0) + "|" + ORDER);
        assertThat(next()).contains("|35=5|", "MsgSeqNum");
        assertThat(live.journal()).noneMatch(line -> line.startsWith("order"));
    }

    @Test
    void aTimeoutOfManyDigitsIsRefusedAndNotIgnored() throws Exception {
        send("A", 1, "98=0|108=30|20108=4294968296|554=" + live.password("AFIX") + "|");
        assertThat(next()).contains("|35=5|", "bad-timeout");
    }

    @Test
    void anOrderThatAGapFillPassedIsNotEnteredAfterAReset() throws Exception {
        logOn();
        send("D", 3, ORDER);
        assertThat(next()).contains("|35=2|");
        send("4", 2, "43=Y|122=" + FixTrader.now(-1) + "|123=Y|36=4|");
        assertIsNext(4);
        send("A", 1, "98=0|108=30|141=Y|554=" + live.password("AFIX") + "|");
        assertThat(next()).contains("|35=A|");
        send("0", 2, "");
        assertIsNext(3);
        assertThat(live.journal()).noneMatch(line -> line.startsWith("order"));
    }

    @Test
    void aResendRequestAfterAGapIsAnsweredAtOnceAndOnlyOnce() throws Exception {
        logOn();

        send("2", 3, "7=1|16=0|");
        assertThat(next()).contains("|35=4|", "|34=1|", "|36=2|");
        assertThat(next()).contains("|35=2|", "|7=2|", "|16=0|");
        send("0", 2, "");

        assertIsNext(4);
    }

    @Test
    void aLogonThatIsRefusedResetsNothing() throws Exception {
        logOn();
        send("D", 2, ORDER);
        assertThat(next()).contains("|150=0|");

        send("A", 1, "98=0|108=30|141=Y|9999=x|");

        assertThat(next()).contains("|35=5|", "|34=3|", "Invalid Logon");
    }

    @Test
    void aMessageFromAnotherCompIdEndsTheSessionAsALoss() throws Exception {
        logOn();

        write("35=0|34=2|49=BFIX|56=ISE|52=" + FixTrader.now(0) + "|");

        assertThat(next()).contains("|35=3|", "|373=9|");
        assertThat(next()).contains("|35=5|", "CompID");
        live.awaitInJournal("> loggedOff: { port: AFIX, reason: dropped");
    }

    @Test
    void aSecondLogonGetsNoAnswerAndEndsTheSession() throws Exception {
        logOn();
        send("A", 2, "98=0|108=1|554=" + live.password("AFIX") + "|");
        assertThat(in.read()).isEqualTo(-1);
    }

    @Test
    void aResetInTheMiddleOfASessionIsAnsweredWithTheIntervalThatHolds() throws Exception {
        logOn();
        send("A", 1, "98=0|108=2|141=Y|");
        assertThat(next()).contains("|35=A|", "|34=1|", "|108=30|");
    }

    @ParameterizedTest
    @ValueSource(strings = {"17000", "1000000", "99999999999"})
    void aBodyLengthBeyondTheLimitHidesNoLaterMessage(String length) throws Exception {
        logOn();
        socket.getOutputStream().write(("8=FIX.4.2\u00019=" + length + "\u0001").getBytes(ISO_8859_1));
        send("D", 2, ORDER);
        assertThat(next()).contains("|150=0|");
    }

    private void logOn() throws IOException {
        send("A", 1, "98=0|108=30|554=" + live.password("AFIX") + "|");
        assertThat(next()).contains("|35=A|");
    }

    /** Nothing else was sent, and the exchange expects this number. */
    private void assertIsNext(int number) throws IOException {
        send("1", number, "112=probe|");
        assertThat(next()).contains("|35=0|", "|112=probe|");
    }

    private void send(String type, int number, String fields) throws IOException {
        write("35=" + type + "|34=" + number + "|49=AFIX|56=ISE|52=" + FixTrader.now(0) + "|" + fields);
    }

    private void write(String body) throws IOException {
        socket.getOutputStream().write(FixTrader.framed("8=FIX.4.2|" + body));
    }

    private String next() throws IOException {
        return WholeStreams.nextFix(in);
    }
}
