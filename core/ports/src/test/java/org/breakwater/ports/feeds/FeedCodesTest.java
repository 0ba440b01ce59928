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
        for (String name : List.of("ISE.order", "ISE.top", "NOM.top")) {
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
        Halt reopen = Halt.end();
        reopen.series = 1;
        reopen.operator = "ops";
        live.exchange.call(reopen);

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

    private byte[] next(String feed, String types) throws IOException {
        return subscribers.get(feed).next(types);
    }
}
