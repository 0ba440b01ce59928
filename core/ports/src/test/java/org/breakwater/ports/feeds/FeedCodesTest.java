package org.breakwater.ports.feeds;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.breakwater.engine.messages.input.Halt;
import org.breakwater.ports.LiveExchange;
import org.breakwater.ports.Subscriber;
import org.breakwater.ports.Table;
import org.breakwater.ports.fix.FixTrader;
import org.breakwater.ports.otto.OttoCodesTest;
import org.breakwater.ports.otto.OttoPortTest;
import org.breakwater.ports.soup.RawSoup;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The feeds' codes, and what each leaves blank. */
class FeedCodesTest {
    private final Map<String, Subscriber> subscribers = new HashMap<>();
    private LiveExchange live;
    private FixTrader alpha;

    @BeforeEach
    void start(@TempDir Path folder) throws Exception {
        for (String name : List.of("ISE.order", "ISE.top", "ISE.trade", "ISE.depth", "NOM.top")) {
            subscribers.put(name, new Subscriber(name.substring(0, 3), name.substring(4)));
        }
        live = LiveExchange.standingStill(
                folder, subscribers.values().stream().map(each -> each.feed).toList());
        subscribers.values().forEach(live::closing);
        alpha = live.fix("AFIX").logOn(live.address("fix"));
    }

    @AfterEach
    void stop() throws Exception {
        live.close();
    }

    @ParameterizedTest
    @CsvSource({"0,C", "1,F", "2,K", "3,B", "4,M", "5,N", "7,E", "8,D"})
    void anAuctionStartsInTheCapacityThatWasSentAndEndsBlank(int fix, String capacity) throws Exception {
        alpha.order("block", 2, 50, "1.00", "9202=B|59=4|204=" + fix);
        String both = "0a1=A 1?6 7u4=1 11u4=1 15a1=L 25a1=A 27a18 46a1=B ";
        Table.assertIs(next("ISE.order", "A"), 48, both + "16a1=A 17u4=10000 21u4=50 45a1=S 26a1=" + capacity);
        live.pass(100);
        Table.assertIs(next("ISE.order", "A"), 48, both + "16a1 26a1 45a1=E");
    }

    @Test
    void aHiddenOrderAndAMarketOrderHaveNoPrice() throws Exception {
        alpha.order("block", 1, 50, "1.00", "9202=B|9203=H");
        Table.assertIs(next("ISE.order", "A"), 48, "0?48 15a1=L 16a1 17u4=0 21u4=0");
        live.offerAway(100, 50);
        alpha.order("market", 1, 10, "", "40=1");
        Table.assertIs(next("ISE.order", "A"), 48, "0?48 15a1=M 16a1=B 17u4=0 21u4=10 46a1=F");
    }

    @ParameterizedTest
    @CsvSource({"10a1=H,C", "10a1=P,P", "10a1=S 11u1=0,S"})
    void eachCrossHasItsAuctionType(String cells, String type) throws Exception {
        live.soup("otto", "BOTTO").send(141, OttoCodesTest.CROSS + "74a1=O " + cells);
        Table.assertIs(next("ISE.order", "A"), 48, "0?48 26a1=N 46a1=" + type);
    }

    @ParameterizedTest
    @CsvSource({"1,2.00,B", "2,0.05,S"})
    void anOpeningsImbalanceHasItsSide(int side, String price, String code) throws Exception {
        live.enter("pre-open");
        alpha.order("o1", side, 10, price);
        alpha.expect("150=0");
        live.open();
        Table.assertIs(next("ISE.order", "N"), 24, "0a1=N 1?6 7u4=1 11u4=1 16?4 20u4=9 15a1=" + code);
    }

    @Test
    void aBidThatRoundsDownToNothingIsNotShown() throws Exception {
        FixTrader nom = live.fix("AFIXN").logOn(live.address("fix"));
        nom.order("b1", 1, 7, "0.03");
        nom.order("b2", 1, 2, "0.06");
        nom.order("s1", 2, 2, "0.06");
        Table.assertIs(next("NOM.top", "b"), 26, "0?16 18u2=5 20u2=2 22u2=2");
        Table.assertIs(next("NOM.top", "b"), 26, "0?16");
    }

    @Test
    void nothingIsQuotedOutsideTradingAndTheFirstQuoteAfterwardsHasBothSides() throws Exception {
        alpha.order("b1", 1, 7, "0.90");
        next("ISE.top", "b");
        live.enter("halted");
        reopen();

        live.enter("closed");
        live.enter("pre-open");

        StringBuilder heard = new StringBuilder();
        while (heard.indexOf("I") < 0) {
            byte[] message = next("ISE.top", "HqQbBaA");
            if (ByteBuffer.wrap(message).getInt(11) == 1) {
                heard.append((char) message[message[0] == 'H' ? 15 : 0]);
            }
        }
        assertThat(heard.toString()).isEqualTo("HTqXI");
    }

    @ParameterizedTest
    @CsvSource({"0,C", "1,F", "2,B", "3,B", "4,M", "5,O", "7,F", "8,P"})
    void aFixOrderIsAddedInItsCapacity(int fix, String capacity) throws Exception {
        alpha.order("b1", 1, 7, "0.90", "204=" + fix);
        Table.assertIs(next("ISE.depth", "r"), 33, "0?23 23a1=B 25u2=90 27u2=7 24a1=" + capacity);
    }

    @ParameterizedTest
    @CsvSource({"C,C", "F,F", "E,F", "B,B", "K,B", "P,P", "M,M", "O,O"})
    void anOttoOrderIsAddedInItsCapacity(String otto, String capacity) throws Exception {
        live.soup("otto", "BOTTO").send(49, OttoPortTest.SHORT_ORDER + "40a1=" + otto);
        Table.assertIs(next("ISE.depth", "r"), 33, "0?23 23a1=B 25u2=100 27u2=10 24a1=" + capacity);
    }

    @ParameterizedTest
    @CsvSource({"26a1=N,I", "26a1=I 39a1=I,S"})
    void aTradeOnTheBookHasItsCondition(String cells, String condition) throws Exception {
        alpha.order("s1", 2, 10, "1.00");
        alpha.expect("150=0");
        live.soup("otto", "BOTTO").send(49, OttoPortTest.SHORT_ORDER + cells);
        Table.assertIs(next("ISE.trade", "R"), 44, "0?44 19a1=" + condition);
        Table.assertIs(next("ISE.depth", "e"), 44, "0?44 31a1=" + condition);
    }

    @ParameterizedTest
    @CsvSource({"10a1=H,a,C", "13a1=I,b,C", "9a1=C 10a1=N 11u1=0 133a1=C,c,N", "9a1=C 10a1=N 11u1=0 133a1=C 13a1=I,d,N"
    })
    void aCrossHasItsConditionAndItsAdjustmentToo(String cells, String condition, String type) throws Exception {
        RawSoup bravo = live.soup("otto", "BOTTO");
        bravo.send(141, OttoCodesTest.CROSS + cells);
        bravo.nextOf("x");
        live.pass(100);
        Table.assertIs(next("ISE.trade", "R"), 44, "0?44 19a1=" + condition);
        Table.assertIs(next("ISE.depth", "q"), 59, "0?59 27a1=" + type + " 36a1=" + condition);
        if (!cells.contains("13a1=I")) {
            live.rule(1, "0.95");
            Table.assertIs(next("ISE.trade", "R"), 44, "0?44 20u4=9500 19a1=" + condition);
        }
    }

    @Test
    void onlyAReopeningsOwnTradesHaveItsCondition() throws Exception {
        live.enter("halted");
        alpha.order("b1", 1, 7, "1.00");
        alpha.order("s1", 2, 3, "1.00");
        alpha.expect("150=0");
        alpha.expect("150=0");
        RawSoup quoter = live.soup("sqf", "MSQF");
        quoter.send(45, "0a2=QA 2a4=123B 22u2=1 24u4=1 28u4=8500 32u4=1 36u4=11000 40u4=1 44a1=N");
        quoter.nextOf("QS");
        reopen();
        for (int seconds = 0; seconds < 10; seconds++) {
            live.pass(1_000);
        }
        Table.assertIs(next("ISE.trade", "R"), 44, "0?44 19a1=J 24u4=3");
        Table.assertIs(next("ISE.depth", "q"), 59, "0?59 27a1=R 36a1=J");
        alpha.order("s2", 2, 1, "1.00");
        Table.assertIs(next("ISE.trade", "R"), 44, "0?44 19a1=I");
    }

    @Test
    void aLegSaysThatItIsOne() throws Exception {
        live.quoteTwoCalls();
        String leg = "|564=O|600=XYZ|608=OC|611=20300118|623=1";
        alpha.sendInOrder(
                "AB",
                "11=v|21=1|167=MLEG|38=6|40=2|44=1.10|204=0|60=" + FixTrader.now(0) + "|555=2|654=high" + leg
                        + "|612=105|624=2|654=low" + leg + "|612=100|624=1");
        Table.assertIs(next("ISE.trade", "R"), 44, "0?44 19a1=j");
        Table.assertIs(next("ISE.depth", "e"), 44, "0?44 31a1=j");
    }

    private void reopen() {
        Halt reopen = Halt.end();
        reopen.series = 1;
        reopen.operator = "ops";
        live.exchange.call(reopen);
    }

    private byte[] next(String feed, String types) throws IOException {
        return subscribers.get(feed).next(types);
    }
}
