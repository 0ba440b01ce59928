package org.breakwater.ports.otto;

import static org.breakwater.ports.otto.OttoPortTest.LONG_ORDER;
import static org.breakwater.ports.otto.OttoPortTest.REPLACE;
import static org.breakwater.ports.otto.OttoPortTest.SHORT_ORDER;

import java.nio.file.Path;
import java.util.List;
import org.breakwater.engine.Fixture;
import org.breakwater.engine.messages.Measure;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.input.DefineLimit;
import org.breakwater.engine.messages.input.Withdraw;
import org.breakwater.ports.LiveExchange;
import org.breakwater.ports.soup.RawSoup;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each row of OTTO's code tables that can arise here, and that {@link OttoPortTest} does not show. */
public class OttoCodesTest {
    /** BRVO's customer buys 500 at 1.00 from the firm, in a Facilitation. */
    public static final String CROSS =
            "0a1=X 1a4=BRVO 5u4=1 9a1=A 10a1=H 11u1=40 12a1=B 13a1=N 14a1=L 24a16=agency 44a4 52a10 62u8=1000000 70u4=500 74a1=C 77a1=N 78a4 "
                    + "82a16=contra 102a4 110a10 120a1=L 121u8=1000000 129u4=500 133a1=F 136a1=N 137a4 ";

    /** 123A sells 10 at 1.00. */
    private static final String OFFER = SHORT_ORDER + "1a4=123A 9a16=s1 27a1=S 40a1=M ";

    /** BRVO's customer sells 50 at 1.00. */
    private static final String PLAIN = LONG_ORDER + "62u4=50 71a1=C 77a1 ";

    LiveExchange live;
    RawSoup bravo;
    RawSoup maker;

    @BeforeEach
    void start(@TempDir Path folder) throws Exception {
        live = LiveExchange.standingStill(folder, List.of());
        bravo = live.soup("otto", "BOTTO");
        maker = live.soup("otto", "MOTTO");
    }

    @AfterEach
    void stop() throws Exception {
        live.close();
    }

    @ParameterizedTest
    @CsvSource({"H,11u1=40,35", "P,11u1=40,37", "S,11u1=0,39"})
    void anAuctionsOrderHasItsCodeAndAResponseTheNext(String type, String share, int code) throws Exception {
        bravo.send(141, CROSS + share + " 10a1=" + type);
        bravo.nextOf("x");
        maker.send(49, OFFER + "29u8=950000 37u2=600 42u4=1 41a1=" + type);
        maker.nextOf("b");
        live.pass(100);
        bravo.expectOf("e", "34a16=agency 25a1=%s 72u1=%d".formatted(type, code));
        maker.expectOf("e", "25a1=%s 72u1=%d".formatted(type, code + 1));
        maker.expectOf("t", "78u1=" + (code + 1));
        maker.expectOf("c", "41a1=A");
    }

    @ParameterizedTest
    @CsvSource({"10a1=H,35", "10a1=P,37", "10a1=S 11u1=0,39", "9a1=C 10a1=N 133a1=C 23u1=248,42"})
    void bothSidesOfACrossHaveItsCode(String cells, int code) throws Exception {
        bravo.send(141, CROSS + cells);
        bravo.nextOf("x");
        live.pass(100);
        bravo.expectOf("e", "34a16=agency 72u1=" + code);
        bravo.expectOf("e", "34a16=contra 72u1=" + code);
    }

    @Test
    void aBlockIsAcceptedAsSentAndTradesWithTheBookAndAResponse() throws Exception {
        maker.send(49, OFFER);
        maker.nextOf("b");
        bravo.send(49, SHORT_ORDER + "37u2=50 41a1=B");
        bravo.expectOf("b", "55a1=D 57a1=B");
        maker.send(49, OFFER + "9a16=r1 37u2=5 41a1=B 42u4=1");
        maker.nextOf("b");
        live.pass(100);
        maker.expectOf("e", "34a16=s1 72u1=1");
        maker.expectOf("e", "34a16=r1 72u1=33");
        bravo.expectOf("e", "72u1=32");
        bravo.expectOf("c", "41a1=I");
    }

    @Test
    void aBlockMayBeAllOrNone() throws Exception {
        bravo.send(49, SHORT_ORDER + "37u2=50 39a1=A 41a1=B");
        bravo.expectOf("b", "55a1=A");
        maker.expectOf("n", "32a1=1 47a1=B");
    }

    @Test
    void anOrderThatEndsAPimTakes() throws Exception {
        bravo.send(141, CROSS + "10a1=P");
        bravo.nextOf("x");
        maker.send(49, OFFER + "28a1=M 29u8=0");
        maker.expectOf("e", "25a1=P 72u1=2");
    }

    @Test
    void reserveIsHiddenAndAnOpeningIsARotation() throws Exception {
        bravo.send(96, PLAIN + "80u2=4 82a1=E 83a1=I");
        bravo.nextOf("a");
        maker.send(49, OFFER + "27a1=B");
        bravo.expectOf("e", "68u4=4 72u1=1");
        bravo.expectOf("e", "68u4=6 72u1=5");

        live.enter("pre-open");
        live.offerAway(110, 5);
        maker.send(49, OFFER + "9a16=opg 27a1=B 37u2=60 39a1=I 41a1=O");
        maker.send(62, REPLACE + "1a4=123A 5a16=opg 21a16=opg2 37u4=70 42u8=1000000 50a1=I");
        maker.expectOf("r", "77u4=70 81a1=I 93a1=O");
        live.open();
        maker.expectOf("e", "25a1=O 72u1=6");
        maker.expectOf("c", "25a16=opg2 41a1=I");
    }

    @Test
    void anOrderThatAForcedOpeningPassesByIsCancelledForThat() throws Exception {
        live.enter("pre-open");
        bravo.send(49, SHORT_ORDER + "29u8=2000000");
        bravo.nextOf("b");
        live.open();
        bravo.expectOf("n", "14u4=0 18a1=L 19a1=B 28u4=9 46a1=U 47a1=O");
        bravo.expectOf("c", "41a1=O");
    }

    @Test
    void aLimitThatOnlyBlocksSaysSo() throws Exception {
        DefineLimit limit = new DefineLimit();
        limit.name = "BRAVO/orders";
        limit.counts = Measure.ORDERS;
        limit.max = 1;
        limit.window = Times.SECOND;
        live.exchange.call(limit);
        bravo.send(49, SHORT_ORDER);
        bravo.send(49, SHORT_ORDER + "9a16=b2");
        bravo.expectOf("k", "9a4 13a16 29a4=BRVO 33a1=B");
    }

    @Test
    void anOrderAndAReplaceAreAcceptedAtThePriceThatTheyRestAt() throws Exception {
        maker.send(49, OFFER);
        maker.nextOf("b");
        bravo.send(49, SHORT_ORDER + "25a1=R 29u8=1100000");
        bravo.expectOf("b", "41a1=R 45u8=950000");
        bravo.send(62, REPLACE + "42u8=900000");
        bravo.expectOf("r", "69u8=900000");
        bravo.send(62, REPLACE + "5a16=b2 21a16=b3 42u8=1050000");
        bravo.expectOf("r", "69u8=950000");
    }

    @ParameterizedTest
    @CsvSource({"39a1=I 29u8=900000,I", "39a1=F 37u2=50,I", "25a1=C,B", "29u8=1500000 37u2=20,P"})
    void eachCancelOnEntryHasItsReason(String cells, String reason) throws Exception {
        maker.send(49, OFFER);
        maker.nextOf("b");
        bravo.send(49, SHORT_ORDER + cells);
        bravo.expectOf("c", "41a1=" + reason);
    }

    @Test
    void soHasEachLaterCancel() throws Exception {
        maker.send(49, OFFER);
        maker.send(49, OFFER + "9a16=b1 27a1=B");
        maker.expectOf("c", "25a16=s1 41a1=Q");

        bravo.send(49, SHORT_ORDER + "9a16=killed");
        bravo.send(26, "0a1=K 1a4=BRVO 5a16=k1 21a4=BRVO 25a1=A");
        bravo.expectOf("c", "41a1=K");
        live.reenter("BRVO");

        bravo.send(49, SHORT_ORDER + "9a16=lost");
        bravo.nextOf("b");
        bravo.close();
        live.awaitInJournal("> loggedOff: { port: BOTTO");
        RawSoup again = live.connect("otto").logIn("BOTTO", live.password("BOTTO"), 1, "");
        again.nextOf("c");
        again.expectOf("c", "25a16=lost 41a1=C");

        Withdraw delisting = new Withdraw();
        delisting.kind = NameKind.SERIES;
        delisting.name = Fixture.SERIES.get(0);
        live.exchange.call(delisting);
        maker.expectOf("c", "25a16=b1 41a1=S");
    }

    @ParameterizedTest
    @CsvSource({
        "pre-open,70a1=I,101",
        "halted,70a1=I,104",
        "closed,70a1=D,110",
        "trading,70a1=I 72a1=O,111",
        "limit state,53a1=M 54u8=0,113",
        "trading,51a1=X,17",
        "trading,72a1=E,18",
        "trading,53a1=X,20",
        "pre-open,53a1=M 54u8=0 70a1=I 72a1=O,20",
        "trading,72a1=B 53a1=M 54u8=0,20",
        "trading,72a1=B 62u4=49,13",
        "trading,47a3=ZZZ,21",
        "trading,50a1=R 70a1=I,22",
        "trading,66u4=5 70a1=I,28",
        "trading,78u1=1,47",
        "trading,79a1=X,29",
        "trading,82a1=X,30",
        "trading,83a1=X,30",
        "trading,95a1=X,31",
        "trading,90a1=X,32",
        "trading,72a1=B 70a1=A 66u4=7,28"
    })
    void eachRefusedOrderHasItsCode(String state, String cells, int code) throws Exception {
        live.enter(state);
        bravo.send(96, PLAIN + cells);
        bravo.expectOf("j", "9a1=A 26u2=" + code);
    }

    @Test
    void soHasARefusedReplace() throws Exception {
        bravo.send(49, SHORT_ORDER);
        bravo.nextOf("b");
        bravo.send(62, REPLACE + "61a1=X");
        bravo.expectOf("j", "9a1=R 26u2=29");
    }

    @ParameterizedTest
    @CsvSource({"47a3=123,102", "72a1=B,18", "50a1=C 51a1=I,17"})
    void soHasWhatNomDoesNotOffer(String cells, int code) throws Exception {
        RawSoup nom = live.soup("otto", "MOTTON");
        nom.send(96, PLAIN + "1a4=123A " + cells);
        nom.expectOf("j", "26u2=" + code);
    }

    @ParameterizedTest
    @CsvSource({
        "9a1=Q 10a1=N,27",
        "9a1=Z,27",
        "9a1=C 10a1=N,23",
        "121u8=1050000,14",
        "70u4=5 129u4=5,13",
        "82a16=agency,39",
        "77a1=X,32",
        "136a1=X,32"
    })
    void soHasEachRefusedCross(String cells, int code) throws Exception {
        bravo.send(141, CROSS + cells);
        bravo.expectOf("j", "9a1=X 26u2=" + code);
    }

    @ParameterizedTest
    @CsvSource({"0,27a1=B,15", "0,5u4=2,11", "0,42u4=2,19", "100,42u4=1,109"})
    void soHasEachRefusedResponse(int millis, String cells, int code) throws Exception {
        bravo.send(141, CROSS);
        bravo.nextOf("x");
        live.pass(millis);
        maker.send(49, OFFER + "41a1=H 42u4=1 " + cells);
        maker.expectOf("j", "26u2=" + code);
    }

    @ParameterizedTest
    @CsvSource({
        "42,0a1=U 21a1=S 22a1=F 29a13,12",
        "42,0a1=U 21a1=O 22a1=X 29a13,34",
        "42,0a1=U 21a1=O 22a1=P 29a13=NONE,33",
        "26,0a1=K 21a4=BRVO 25a1=B,40",
        "37,0a1=F 21a16=Z,26"
    })
    void soHasEachOtherRequest(int length, String cells, int code) throws Exception {
        bravo.send(length, "1a4=BRVO 5a16=q1 " + cells);
        bravo.expectOf("j", "26u2=" + code);
    }

    @ParameterizedTest
    @ValueSource(strings = {"C", "P", "F", "B", "K", "E", "J", "M", "O"})
    void anAuctionIsAnnouncedInTheCapacityThatWasSent(String capacity) throws Exception {
        bravo.send(49, SHORT_ORDER + "37u2=50 41a1=B 40a1=" + capacity);
        maker.expectOf("n", "18a1=L 19a1=B 20u8=1000000 28u4=50 33a1=" + capacity);
    }

    @Test
    void aHiddenOrderAndAMarketOrderAreAnnouncedWithNoPrice() throws Exception {
        bravo.send(96, PLAIN + "72a1=B");
        maker.expectOf("n", "18a1=N 19a1=N 20u8=0 28u4=0");
        live.offerAway(100, 50);
        bravo.send(49, SHORT_ORDER + "28a1=M 29u8=0");
        maker.expectOf("n", "18a1=M 19a1=B 20u8=0 28u4=10 47a1=F");
    }
}
