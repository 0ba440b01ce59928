package org.breakwater.ports.otto;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.input.DefinePort;
import org.breakwater.engine.messages.input.Halt;
import org.breakwater.ports.LiveExchange;
import org.breakwater.ports.soup.RawSoup;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

public class OttoPortTest {
    /** BRVO buys 10 at 1.00, as b1. */
    public static final String SHORT_ORDER =
            "0a1=B 1a4=BRVO 5u4=1 9a16=b1 25a1=N 26a1=N 27a1=B 28a1=L 29u8=1000000 37u2=10 39a1=D 40a1=C 41a1=N 46a1=L 47u2=1 ";

    public static final String LONG_ORDER =
            "0a1=A 1a4=BRVO 5u4=1 9a16=L1 25u4=77 29a4=SUB 33u4=88 37a10=ACCT 47a3 50a1=N 51a1=N 52a1=S 53a1=L 54u8=1000000 62u4=4 70a1=D 71a1=K 72a1=N 77a1=D 79a1=L 82a1=N 83a1=N 90a1=N 91a4 95a1=P ";
    public static final String REPLACE =
            "0a1=R 1a4=BRVO 5a16=b1 21a16=b2 37u4=8 41a1=L 42u8=950000 50a1=D 51a10=NEW 61a1=L ";
    private static final String CANCELED = "0a1=c 1?8 9a4=BRVO 13u4=1 ";

    LiveExchange live;
    RawSoup bravo;

    @BeforeEach
    void start(@TempDir Path folder) throws Exception {
        live = new LiveExchange(folder);
        bravo = live.soup("otto", "BOTTO");
    }

    @AfterEach
    void stop() throws Exception {
        live.close();
    }

    @Test
    void theDayBeginsWithSystemEventsAndTheDirectory() throws Exception {
        RawSoup maker = live.connect("otto").logIn("MOTTO", live.password("MOTTO"), 1, "");

        for (String code : List.of("O", "S", "Q")) {
            maker.expect('S', 10, "0a1=z 1?8 9a1=" + code);
        }
        maker.expect(
                'S',
                52,
                "0a1=o 1?8 9u2=1 11a13=XYZ 24u4=1 28u1=30 29u1=1 30u1=18 31u8=100000000 39a1=C 40a1=N 41a1=Y 42a1=N 43u2=100 45a1=S 46u1=1 47a5=XYZ");
        maker.expect('S', 16, "0a1=i 1?8 9u2=1 11u4=1 15a1=T");
    }

    @Test
    void bothFormsAreAcceptedExecutedReplacedAndCancelled() throws Exception {
        bravo.send(49, SHORT_ORDER);
        bravo.expect(
                'S',
                65,
                "0a1=b 1?8 9a4=BRVO 13u4=1 17u8=1 25a16=b1 41a1=N 42a1=N 43a1=B 44a1=L 45u8=1000000 53u2=10 55a1=D 56a1=C 57a1=N 62a1=L 63u2=1");
        bravo.send(96, LONG_ORDER);
        bravo.expect(
                'S',
                112,
                "0a1=a 1?8 9a4=BRVO 13u4=1 17u8=2 25a16=L1 41u4=77 45a4=SUB 49u4=88 53a10=ACCT 63a3 66a1=N 67a1=N 68a1=S 69a1=L 70u8=1000000 78u4=4 86a1=D 87a1=K 88a1=N 93a1=D 95a1=L 98a1=N 99a1=N 106a1=N 107a4 111a1=P");
        bravo.expect(
                'S',
                73,
                "0a1=e 1?8 9a4=BRVO 13u2=1 15a1=A 16u4=1 25a1=N 26u8=2 34a16=L1 50u4=1 54u4=2 58a1=S 59a1=N 60u8=1000000 68u4=4 72u1=2");
        bravo.expect(
                'S',
                108,
                "0a1=t 1?8 9a4=BRVO 13u2=1 15a1=A 16u4=1 25a1=A 26a1=A 27a1=N 28u8=2 36a16=L1 52u4=1 56u4=2 64a1=S 65a1=N 66u8=1000000 74u4=4 78u1=2 79u4=77 83a4=SUB 87u4=88 91a10=ACCT 101a1=X 102a4 106a1=K 107a1=C");
        bravo.expect(
                'S',
                73,
                "0a1=e 1?8 9a4=BRVO 13u2=1 15a1=A 16u4=1 25a1=N 26u8=1 34a16=b1 50u4=1 54u4=1 58a1=B 59a1=N 60u8=1000000 68u4=4 72u1=1");
        bravo.skip(1);

        bravo.send(62, REPLACE);
        bravo.expect(
                'S',
                101,
                "0a1=r 1?8 9a4=BRVO 13u4=1 17u8=1 25u8=1 33a16=b1 49a16=b2 65a1=N 66a1=N 67a1=B 68a1=L 69u8=950000 77u4=4 81a1=D 82a10=NEW 92a1=C 93a1=N 98u2=1 100a1=L");
        bravo.send(21, "0a1=C 1a4=BRVO 5a16=b2");
        bravo.expect('S', 42, CANCELED + "17u8=1 25a16=b2 41a1=U");
    }

    @Test
    void eachBadRequestGetsTheSpecificationsCode() throws Exception {
        Map<String, Integer> codes = Map.of(
                "1a4=ALFA",
                10,
                "5u4=0",
                11,
                "37u2=0",
                13,
                "29u8=1000001",
                14,
                "29u8=1020000",
                14,
                "27a1=X",
                15,
                "39a1=G",
                16,
                "41a1=F 42u4=9",
                19,
                "25a1=X",
                22,
                "40a1=Z",
                23);
        for (Map.Entry<String, Integer> bad : codes.entrySet()) {
            String id = "b" + bad.getKey().hashCode();
            bravo.send(49, SHORT_ORDER + bad.getKey() + " 9a16=" + id);
            expectReject("B", id, bad.getValue());
        }
        bravo.send(96, LONG_ORDER + "71a1=C");
        expectReject("A", "L1", 24);
        bravo.send(96, LONG_ORDER + "80u2=5 9a16=L2");
        expectReject("A", "L2", 30);
        bravo.send(21, "0a1=C 1a4=BRVO 5a16=none");
        expectReject("C", "none", 108);

        bravo.send(52, "0a1=M 1a4=BRVO 5a16=modify");
        expectReject("M", "modify", 46);
    }

    @ParameterizedTest
    @CsvSource({"42u8=1020000,14", "50a1=G,16"})
    void aReplaceWithInvalidDetailsCancelsTheOriginal(String wrong, int code) throws Exception {
        bravo.send(49, SHORT_ORDER);
        bravo.skip(1);
        bravo.send(62, REPLACE + wrong);

        expectReject("R", "b2", code);
        bravo.expect('S', 42, CANCELED + "17u8=1 25a16=b1 41a1=Z");
    }

    @Test
    void aCrossIsAcceptedAsOneMessageAndBothSidesAreExecuted() throws Exception {
        bravo.send(
                141,
                "0a1=X 1a4=BRVO 5u4=1 9a1=C 10a1=N 12a1=B 13a1=N 14a1=L 24a16=buy 44a4 52a10=ONE 62u8=1000000 70u4=7 74a1=C 77a1=N 78a4 "
                        + "82a16=sell 102a4 110a10=TWO 120a1=L 121u8=1000000 129u4=7 133a1=C 136a1=N 137a4");

        bravo.expect(
                'S',
                169,
                "0a1=x 1?8 9a4=BRVO 13u4=1 17a1=C 18a1=N 24a1=B 25a1=N 26a1=L 36u8=1 44a16=buy 64a4 72a10=ONE 82u8=1000000 90u4=7 94a1=C 97a1=N 98a4 "
                        + "102u8=2 110a16=sell 130a4 138a10=TWO 148a1=L 149u8=1000000 157u4=7 161a1=C 164a1=N 165a4");
        for (String side : List.of("26u8=1 34a16=buy 58a1=B", "26u8=2 34a16=sell 58a1=S")) {
            bravo.expect(
                    'S',
                    73,
                    "0a1=e 1?8 9a4=BRVO 13u2=1 15a1=A 16u4=1 25a1=N 50u4=1 54?4 59a1=N 60u8=1000000 68u4=7 72?1 "
                            + side);
            bravo.skip(1);
        }
    }

    @Test
    void aHaltAndItsEndAreAnnounced() throws Exception {
        for (Halt halt : List.of(Halt.begin(), Halt.end())) {
            halt.series = 1;
            halt.operator = "ops";
            live.exchange.call(halt);
        }

        bravo.expect('S', 16, "0a1=i 1?8 9u2=1 11u4=1 15a1=H");
        bravo.expect('S', 16, "0a1=i 1?8 9u2=1 11u4=1 15a1=T");
    }

    @Test
    void everyKindOfRequestThatIsSentAgainIsDroppedSilently() throws Exception {
        for (int round = 0; round < 2; round++) {
            bravo.send(49, SHORT_ORDER);
            bravo.send(62, REPLACE);
            bravo.send(42, "0a1=U 1a4=BRVO 5a16=m1 21a1=O 22a1=P 29a13=XYZ");
            bravo.send(26, "0a1=K 1a4=BRVO 5a16=k1 21a4=BRVO 25a1=A");
        }
        bravo.send(49, SHORT_ORDER + "9a16=new");

        bravo.skip(2);
        bravo.expect('S', 42, CANCELED + "17u8=1 25a16=b2 41a1=U");
        bravo.expect('S', 37, "0a1=u 1?8 9a4=BRVO 13a16=m1 29u4=1");
        bravo.expect('S', 34, "0a1=k 1?8 9a4=BRVO 13a16=k1 29a4=BRVO 33a1=A");
        expectReject("B", "new", 105);
        live.reenter("BRVO");
        bravo.expect('S', 34, "0a1=k 1?8 9a4 13a16 29a4=BRVO 33a1=R");

        live.restart();
        bravo = live.soup("otto", "BOTTO");
        bravo.send(49, SHORT_ORDER + "9a16=new");
        bravo.send(49, SHORT_ORDER + "9a16=newer");
        bravo.expect('S', 65, "0a1=b 1?64 25a16=newer");
    }

    @Test
    void aBadReplaceUnderAnotherFirmIdLeavesTheOrderAlone() throws Exception {
        DefinePort both = new DefinePort();
        both.name = "BOTH";
        both.member = "ALPHA";
        both.protocol = Protocol.OTTO;
        both.venue = "ISE";
        both.identifiers = List.of("ALFA", "ALFB");
        live.exchange.call(both);
        RawSoup alpha = live.soup("otto", "BOTH");
        alpha.send(49, SHORT_ORDER + "1a4=ALFA");
        alpha.send(62, REPLACE + "1a4=ALFB 50a1=G");
        alpha.send(21, "0a1=C 1a4=ALFA 5a16=b1");

        alpha.skip(2);
        alpha.expect('S', 42, "0a1=c 1?40 41a1=U");
    }

    @Test
    void aFlashIsAnnouncedAndAnsweredAndASubscriptionNarrowsTheSession() throws Exception {
        RawSoup maker = live.soup("otto", "MOTTO");
        bravo.send(37, "0a1=F 1a4=BRVO 5a16=f1 21a16=S");
        bravo.expect('S', 29, "0a1=f 1?8 9a4=BRVO 13a16=f1");
        live.offerAway(100, 50);
        bravo.send(49, SHORT_ORDER);
        String notice = "0a1=n 1?8 9a1=O 10u4=1 14u4=1 18a1=L 19a1=B 20u8=1000000 28u4=10 32a1=0 33a1=C 34a4 47a1=F ";
        maker.expect('S', 60, notice + "46a1=S");

        maker.send(49, SHORT_ORDER + "1a4=123A 9a16=r1 27a1=S 37u2=3 40a1=M 41a1=F 42u4=1");
        maker.expect(
                'S',
                65,
                "0a1=b 1?8 9a4=123A 13u4=1 17u8=2 25a16=r1 41a1=N 42a1=N 43a1=S 44a1=L 45u8=1000000 53u2=3 55a1=D 56a1=M 57a1=F 58u4=1 62a1=L 63u2=1");
        maker.expect(
                'S',
                73,
                "0a1=e 1?8 9a4=123A 13u2=1 15a1=A 16u4=1 25a1=F 26u8=2 34a16=r1 50u4=1 54u4=2 58a1=S 59a1=N 60u8=1000000 68u4=3 72u1=9");
        maker.skip(1);
        maker.expect('S', 60, notice + "46a1=E");

        bravo.skip(1);
        bravo.expect('S', 73, "0a1=e 1?71 72u1=8");
        bravo.expect('S', 42, CANCELED + "17u8=1 25a16=b1 41a1=D");
    }

    private void expectReject(String type, String id, int code) throws IOException {
        bravo.expect('S', 28, "0a1=j 1?8 9a1=" + type + " 10a16=" + id + " 26u2=" + code);
    }
}
