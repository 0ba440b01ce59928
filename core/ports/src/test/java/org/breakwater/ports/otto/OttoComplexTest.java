package org.breakwater.ports.otto;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.breakwater.engine.messages.input.Halt;
import org.breakwater.ports.LiveExchange;
import org.breakwater.ports.Subscriber;
import org.breakwater.ports.Table;
import org.breakwater.ports.soup.RawSoup;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** OTTO's complex instruments and orders, and what the Spread Feed says of them, by the specifications' offsets. */
class OttoComplexTest {
    private static final String ID = "1000000001";
    private static final String ADD =
            "0a1=S 1a4=BRVO 5a16=s1 21u2=1 23a13 36u1=2 37a1=O 38u4=3 42a1=B 43u2=1 45a1=O 46u4=1 50a1=S 51u2=1 ";
    private static final String DIRECTORY = "0a1=s 1?8 9u2=1 11a13=XYZ 24u4=" + ID
            + " 28u1=2 29a1=O 30u4=1 34a1=B 35u2=1 37u1=0 38a1=O 39u4=3 43a1=S 44u2=1 46u1=1";
    private static final String ORDER = OttoPortTest.SHORT_ORDER + "5u4=" + ID + " ";
    private static final String EXECUTED = "0a1=e 1?8 9a4=BRVO 13u2=1 16u4=" + ID + " 25a1=N 26?8 59a1=N ";

    private Subscriber subscriber;
    private LiveExchange live;
    private RawSoup quoter;
    private RawSoup bravo;

    @BeforeEach
    void start(@TempDir Path folder) throws Exception {
        subscriber = new Subscriber("ISE", "spread");
        live = LiveExchange.standingStill(folder, List.of(subscriber.feed));
        live.closing(subscriber);
        quoter = live.quoteTwoCalls();
        bravo = live.soup("otto", "BOTTO");
    }

    @AfterEach
    void stop() throws Exception {
        live.close();
    }

    @Test
    void aStrategyIsListedInNormalFormAndOnlyOnce() throws Exception {
        RawSoup maker = live.soup("otto", "MOTTO");
        bravo.send(53, ADD);
        bravo.expect('S', 47, DIRECTORY);
        bravo.expect('S', 33, "0a1=d 1?8 9a4=BRVO 13a16=s1 29u4=" + ID);
        maker.expect('S', 47, DIRECTORY);

        bravo.send(53, ADD);
        bravo.send(53, ADD + "5a16=s2 21u2=0 23a13=XYZ");
        bravo.expect('S', 33, "0a1=d 1?8 9a4=BRVO 13a16=s2 29u4=" + ID);
        bravo.expect('S', 47, DIRECTORY);

        Table.assertIs(
                onFeed(),
                96,
                "0a1=s 3?8 11u4=" + ID
                        + " 15a1=V 16a13=XYZ 45u1=2 46u4=1 50a8=XYZ 58u1=30 59u1=1 60u1=18 61u4=1000000 65a1=C 66a1=B 67u4=1 "
                        + "71u4=3 75a8=XYZ 83u1=30 84u1=1 85u1=18 86u4=1050000 90a1=C 91a1=S 92u4=1");
        Table.assertIs(onFeed(), 16, "0a1=H 3?8 11u4=" + ID + " 15a1=T");
    }

    @Test
    void aVerticalTradesOnTheComplexBookAndThenLegsIn() throws Exception {
        list(ADD);
        RawSoup maker = live.soup("otto", "MOTTO");
        maker.send(49, ORDER + "1a4=123A 9a16=offer 27a1=S 29u8=1020000 37u2=5 40a1=M 46a1=N");
        maker.expectOf("b", "13u4=" + ID + " 43a1=S 45u8=1020000 53u2=5 62a1=N");
        Table.assertIs(onFeed(), 44, "0a1=d 3?8 11u4=" + ID + " 15a1 20u4=10200 24u4=5 36u4=5");

        bravo.send(49, ORDER + "29u8=1100000 37u2=17 47u2=2");
        bravo.skip(1);
        bravo.expect(
                'S', 73, EXECUTED + "34a16=b1 15a1=C 20u4=1 24u1=0 50u4=1 54u4=1 58a1=B 60u8=2050000 68u4=5 72u1=13");
        bravo.expectOf("t", "15a1=C 20u4=1 52u4=1 56u4=1 64a1=B 66u8=2050000 107a1=C");
        bravo.expect(
                'S', 73, EXECUTED + "34a16=b1 15a1=C 20u4=3 24u1=1 50u4=1 54u4=4 58a1=S 60u8=1030000 68u4=5 72u1=13");
        bravo.expectOf("t", "20u4=3 24u1=1 64a1=S 107a1=O");
        bravo.expect('S', 73, EXECUTED + "34a16=b1 15a1=B 50u4=1 54u4=2147483649 58a1=B 60u8=1020000 68u4=5 72u1=13");
        maker.expectOf("e", "15a1=C 50u4=1 54u4=2 58a1=S 72u1=12");

        bravo.expectOf("e", "15a1=C 20u4=1 50u4=3 60u8=2100000 68u4=10 72u1=18");
        bravo.expectOf("e", "15a1=C 20u4=3 50u4=3 60u8=1000000 68u4=10 72u1=18");
        bravo.expectOf("e", "15a1=B 50u4=3 60u8=1100000 68u4=10 72u1=18");
        assertThat(List.of(quoter.nextOf("NE"), quoter.nextOf("NE")))
                .allSatisfy(fill -> Table.assertIs(fill, fill.length, "0?" + fill.length + " 39u1=19"));

        Table.assertIs(onFeed(), 44, "0a1=R 3?8 11u4=" + ID + " 15u4=1 19a1=f 20u4=10200 24u4=5");
        Table.assertIs(onFeed(), 44, "0a1=R 3?8 11u4=" + ID + " 15u4=3 19a1=j 20u4=11000 24u4=10");
        Table.assertIs(onFeed(), 72, "0a1=E 3?8 11u4=" + ID + " 15a1 20u4=11000 24u4=2 28u4=2");
    }

    @Test
    void aCreditIsReplacedAndOnlyItsOwnKindOfMassCancelTakesIt() throws Exception {
        list(ADD + "43u2=2");
        bravo.send(49, ORDER + "29u8=-120000");
        bravo.expectOf("b", "45u8=-120000");
        Table.assertIs(onFeed(), 44, "0a1=c 3?8 11u4=" + ID + " 15a1 20u4=-1200 24u4=10 28u4=10");

        bravo.send(62, OttoPortTest.REPLACE + "42u8=0 61a1=N");
        bravo.expectOf("r", "13u4=" + ID + " 68a1=L 69u8=0 77u4=8 100a1=N");
        Table.assertIs(onFeed(), 44, "0a1=c 3?8 11u4=" + ID + " 15a1 24u4=8 28u4=8 36u4=8");

        bravo.send(42, "0a1=U 1a4=BRVO 5a16=m1 21a1=O 22a1=F 29a13");
        bravo.expectOf("u", "29u4=0");
        bravo.send(42, "0a1=U 1a4=BRVO 5a16=m2 21a1=C 22a1=I 25u4=" + ID + " 29a13");
        bravo.expectOf("c", "13u4=" + ID + " 25a16=b2 41a1=U");
        Table.assertIs(onFeed(), 44, "0a1=c 3?8 11u4=" + ID + " 15a1");
    }

    @Test
    void aHaltOfOneLegHaltsTheStrategyAndNothingIsQuotedUntilItTradesAgain() throws Exception {
        list(ADD);
        live.enter("halted");
        bravo.send(49, ORDER + "9a16=ioc 39a1=I");
        bravo.expectOf("j", "9a1=B 26u2=104");
        bravo.send(49, ORDER);
        bravo.nextOf("b");
        Halt reopen = Halt.end();
        reopen.series = 1;
        reopen.operator = "ops";
        live.exchange.call(reopen);

        Table.assertIs(onFeed(), 16, "0a1=H 3?8 11u4=" + ID + " 15a1=H");
        Table.assertIs(onFeed(), 16, "0a1=H 3?8 11u4=" + ID + " 15a1=T");
        Table.assertIs(onFeed(), 72, "0a1=E 3?8 11u4=" + ID + " 15a1 20u4=10000 24u4=10 28u4=10");
    }

    @ParameterizedTest
    @CsvSource({
        "36u1=1,41",
        "36u1=11,41",
        "45a1=X,42",
        "45a1=S,103",
        "50a1=X,15",
        "51u2=4,43",
        "43u2=2 51u2=2,43",
        "46u4=3,11",
        "46u4=99,11",
        "46u4=2,11",
        "21u2=2,11",
        "21u2=9,33"
    })
    void aBadStrategyGetsItsCode(String cells, int code) throws Exception {
        bravo.send(53, ADD + cells);
        bravo.expect('S', 28, "0a1=j 1?8 9a1=S 10a16=s1 26u2=" + code);
    }

    @ParameterizedTest
    @CsvSource({
        "5u4=1000000002,11",
        "29u8=-10000,14",
        "29u8=1005000,14",
        "29u8=2110000,14",
        "25a1=R,22",
        "26a1=I,17",
        "41a1=E,18",
        "41a1=B,18"
    })
    void aBadOrderGetsItsCode(String cells, int code) throws Exception {
        list(ADD);
        bravo.send(49, ORDER + cells);
        bravo.expect('S', 28, "0a1=j 1?8 9a1=B 10a16=b1 26u2=" + code);
    }

    private void list(String request) throws IOException {
        bravo.send(53, request);
        bravo.nextOf("d");
        assertThat(List.of(onFeed()[0], onFeed()[0])).containsExactly((byte) 's', (byte) 'H');
    }

    /** The next message that is not a system event. */
    private byte[] onFeed() throws IOException {
        return subscriber.next("sHEcdR");
    }
}
