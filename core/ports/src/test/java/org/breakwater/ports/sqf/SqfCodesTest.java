package org.breakwater.ports.sqf;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.breakwater.engine.messages.input.DiskSpace;
import org.breakwater.ports.LiveExchange;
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

/** Each row of SQF's code tables that can arise here, and that {@link SqfPortTest} does not show. */
class SqfCodesTest {
    private static final String BLOCK = "0a2=QA 2a4=123A 22u2=1 24u4=1 28u4=9500 32u4=10 36u4=10500 40u4=20 44a1=N ";
    private static final String RESPONSE = "0a2=SB 2a4=123A 14u4=1 18a1=A 19u4=1 23u4=9500 27a1=S 28u4=600 ";

    LiveExchange live;
    RawSoup maker;
    FixTrader alpha;

    @BeforeEach
    void start(@TempDir Path folder) throws Exception {
        live = LiveExchange.standingStill(folder, List.of());
        maker = live.soup("sqf", "MSQF");
        alpha = live.fix("AFIX").logOn(live.address("fix"));
    }

    @AfterEach
    void stop() throws Exception {
        live.close();
    }

    @ParameterizedTest
    @CsvSource({"trading,32u4=1000000,E", "trading,28u4=9501,F", "trading,44a1=X,H", "closed,32u4=10,R"})
    void eachRefusedQuoteHasItsStatus(String state, String cells, String status) throws Exception {
        live.enter(state);
        maker.send(45, BLOCK + cells);
        maker.expectOf("QS", "25u2=0 27a1=" + status);
    }

    @Test
    void soHasOneThatAwaitsReentryOrThatComesWhenTheDiskIsShort() throws Exception {
        maker.send(76, "0a2=AE 2a4=123A 14a1=S 15a13=XYZ 28u2=20000 32u4=5");
        maker.send(45, BLOCK);
        maker.nextOf("QS");
        alpha.order("b1", 1, 6, "1.05");
        maker.nextOf("NU");
        maker.send(45, BLOCK);
        maker.expectOf("QS", "27a1=I");

        DiskSpace space = new DiskSpace();
        space.low = true;
        live.exchange.call(space);
        maker.send(45, BLOCK);
        maker.expectOf("QS", "22a1=Z 27a1=Z");
    }

    @ParameterizedTest
    @CsvSource({"0,27a1=B,D", "0,27a1=X,D", "0,14u4=2,B", "0,18a1=X,H", "0,19u4=2,Q", "100,19u4=1,N", "0,18a1=M,N"})
    void soHasEachRefusedResponseOrSweep(int millis, String cells, String status) throws Exception {
        block("204=0");
        live.pass(millis);
        maker.send(32, RESPONSE + cells);
        maker.expectOf("SR", "14a1=" + status);
    }

    @ParameterizedTest
    @CsvSource({"10a1=H,H,36", "10a1=P,P,38", "10a1=S 11u1=0,S,40"})
    void aResponseHasItsAuctionsLiquidityCode(String cells, String type, int code) throws Exception {
        live.soup("otto", "BOTTO").send(141, OttoCodesTest.CROSS + cells);
        maker.expectOf("NA", "48a1=" + type);
        maker.send(32, RESPONSE);
        maker.nextOf("SA");
        live.pass(100);
        maker.expectOf("NS", "18a1=E 40u1=" + code);
    }

    @ParameterizedTest
    @CsvSource({"0,C", "1,F", "2,B", "3,B", "4,M", "5,O", "7,F", "8,P"})
    void anAuctionIsAnnouncedInTheCapacityThatWasSent(int fix, String capacity) throws Exception {
        Table.assertIs(block("204=" + fix), 71, "0?71 19a1=L 48a1=B 34a1=" + capacity);
    }

    @Test
    void aHiddenOrderAndAMarketOrderAreAnnouncedWithNoPrice() throws Exception {
        Table.assertIs(block("9203=H"), 71, "0?71 19a1=N 20a1=* 21u4=0 29u4=0");
        live.offerAway(100, 50);
        alpha.order("market", 1, 10, "", "40=1");
        maker.expectOf("NA", "19a1=M 21u4=0 29u4=10 48a1=I");
    }

    @Test
    void aQuoteThatTakesSaysSoAndOneThatItsOwnOrderMeetsIsPurged() throws Exception {
        alpha.order("s1", 2, 1, "0.95");
        alpha.expect("150=0");
        maker.send(45, BLOCK);
        maker.expectOf("NE", "39u1=2");
        live.soup("otto", "MOTTO").send(49, OttoPortTest.SHORT_ORDER + "1a4=123A 29u8=1050000 40a1=M");
        maker.expectOf("ND", "26a1=Q");
    }

    private byte[] block(String tags) throws IOException {
        alpha.order("block", 1, 50, "1.00", "9202=B", tags);
        return maker.nextOf("NA");
    }
}
