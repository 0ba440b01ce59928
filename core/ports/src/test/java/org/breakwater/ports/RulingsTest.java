package org.breakwater.ports;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.breakwater.engine.messages.RejectReason;
import org.breakwater.engine.messages.event.Rejected;
import org.breakwater.engine.messages.event.Ruled;
import org.breakwater.ports.fix.FixTrader;
import org.breakwater.ports.otto.OttoPortTest;
import org.breakwater.ports.soup.RawSoup;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RulingsTest {
    private Subscriber trades;
    private LiveExchange live;
    private FixTrader alpha;
    private RawSoup bravo;

    @BeforeEach
    void start(@TempDir Path folder) throws Exception {
        trades = new Subscriber("ISE", "trade");
        live = new LiveExchange(folder, List.of(trades.feed), List.of());
        live.closing(trades);
        alpha = live.fix("AFIX").logOn(live.address("fix"));
        bravo = live.soup("otto", "BOTTO");
    }

    @AfterEach
    void stop() throws Exception {
        live.close();
    }

    @Test
    void anAdjustmentAndThenABustReachBothSidesAndTheFeedAndChangeNoBook() throws Exception {
        alpha.order("s1", 2, 14, "1.00", "1=ACCT|77=C");
        alpha.expect("150=0");
        bravo.send(49, OttoPortTest.SHORT_ORDER);
        String fill = alpha.expect("150=1").get(17);
        bravo.nextOf("t");

        assertThat(live.rule(1, "0.875")).singleElement().isInstanceOf(Ruled.class);
        String terms = "35=8|150=0|39=0|11=s1|37=1|54=2|55=XYZ|1=ACCT|77=C|76=ALFA|6=0|14=0|151=0|32=10|1506=1|";
        valid(alpha.expect(terms + "20=1|31=1.00|19=" + fill));
        String replacement =
                valid(alpha.expect(terms + "20=0|31=0.875|19=" + fill)).get(17);
        String details =
                "0a1=t 1?8 9a4=BRVO 13u2=1 15a1=A 16u4=1 27a1=N 28u8=2 36a16=b1 52u4=1 64a1=B 65a1=N 74u4=10 78u1=2 83a4 91a10 101a1=X 102a4 106a1=C 107a1=O ";
        bravo.expect('S', 108, details + "25a1=B 26a1=E 56u4=1 66u8=1000000");
        bravo.expect('S', 108, details + "25a1=C 26a1=E 56u4=1073741825 60u4=1 66u8=875000");

        live.rule(1, "");
        alpha.expect(terms + "20=1|31=0.875|19=" + replacement);
        bravo.expect('S', 108, details + "25a1=B 26a1=B 56u4=1073741825 66u8=875000");
        String print = "3?8 11u4=1 15u4=1 ";
        trades.next("R");
        Table.assertIs(trades.next("RX"), 27, "0a1=X " + print + "19u4=10000 23u4=10");
        Table.assertIs(trades.next("RX"), 44, "0a1=R " + print + "19a1=I 20u4=8750 24u4=10");
        Table.assertIs(trades.next("RX"), 27, "0a1=X " + print + "19u4=8750 23u4=10");

        alpha.send("35=H|11=s1|55=XYZ|54=2");
        alpha.expect("39=1|14=10|151=4");
    }

    @Test
    void anUnknownOrBustedTradeIsRefusedAfterARestartToo() throws Exception {
        assertThat(refusalOf(1, "")).isEqualTo(RejectReason.UNKNOWN_TRADE);
        alpha.order("s1", 2, 10, "1.00");
        alpha.order("b1", 1, 4, "1.00");
        alpha.order("b2", 1, 4, "1.00");
        live.awaitInJournal("> traded: { venue: ISE, series: XYZ300118C00100000, price: 1.00, qty: 4, buyer: b2");
        live.rule(1, "");
        live.restart();

        assertThat(Stream.of(
                                refusalOf(1, ""),
                                refusalOf(1, "0.90"),
                                refusalOf(0, ""),
                                refusalOf(3, ""),
                                refusalOf(2, "1.00"),
                                refusalOf(2, "0"))
                        .map(RejectReason::label))
                .containsExactly("busted", "busted", "unknown-trade", "unknown-trade", "bad-price", "bad-price");
        assertThat(live.rule(2, "")).singleElement().isInstanceOf(Ruled.class);
    }

    @Test
    void aComplexTradeGoesAsAWhole() throws Exception {
        live.quoteTwoCalls();
        bravo.send(49, OttoPortTest.SHORT_ORDER + "27a1=S 29u8=2100000 37u2=2");
        bravo.nextOf("b");
        String leg = "|564=O|600=XYZ|608=OC|611=20300118|623=1";
        alpha.sendInOrder(
                "AB",
                "11=v|21=1|167=MLEG|38=6|40=2|44=1.10|204=0|60=" + FixTrader.now(0) + "|555=2|654=high" + leg
                        + "|612=105|624=2|654=low" + leg + "|612=100|624=1");
        alpha.expect("150=0");
        alpha.expect("150=0");
        String high = alpha.expect("150=2|654=high").get(17);
        String low = alpha.expect("150=2|654=low").get(17);
        bravo.nextOf("t");

        assertThat(refusalOf(2, "2.00")).isEqualTo(RejectReason.UNSUPPORTED);
        assertThat(live.rule(2, "")).extracting(event -> ((Ruled) event).trade).containsExactly(1L, 2L, 3L);
        valid(alpha.expect("20=1|654=low|54=1|32=6|31=2.10|442=2|19=" + low));
        alpha.expect("20=1|654=high|54=2|32=6|31=1.00|19=" + high);
        bravo.expectOf("t", "25a1=B 56u4=2 74u4=2");
        assertThat(refusalOf(3, "")).isEqualTo(RejectReason.BUSTED);
    }

    private RejectReason refusalOf(long trade, String price) {
        return ((Rejected) live.rule(trade, price).get(0)).reason;
    }

    private static Map<Integer, String> valid(Map<Integer, String> report) {
        assertThat(report).containsKeys(6, 14, 17, 20, 37, 39, 54, 55, 150, 151);
        return report;
    }
}
