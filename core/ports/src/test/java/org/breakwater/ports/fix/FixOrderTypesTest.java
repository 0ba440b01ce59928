package org.breakwater.ports.fix;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.breakwater.ports.LiveExchange;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FixOrderTypesTest {
    LiveExchange live;
    FixTrader alpha;
    FixTrader bravo;

    @BeforeEach
    void start(@TempDir Path folder) throws Exception {
        live = new LiveExchange(folder);
        alpha = live.fix("AFIX").logOn(live.address("fix"));
        bravo = live.fix("BFIX").logOn(live.address("fix"));
    }

    @AfterEach
    void stop() throws Exception {
        live.close();
    }

    @ParameterizedTest
    @CsvSource({"P,10,1", "F,50,1", "S,500,1", "C,10,0", "Q,1000,1"})
    void eachKindOfCrossFillsBothSides(String mechanism, int qty, int counterCapacity) throws Exception {
        cross(mechanism, qty, counterCapacity);

        alpha.expect("35=8|150=0|11=agency|54=1|38=" + qty);
        alpha.expect("35=8|150=0|11=counter|54=2|38=" + qty);
        assertThat(List.of(alpha.expect("150=2|31=1.00|14=" + qty), alpha.expect("150=2|31=1.00|14=" + qty)))
                .extracting(fill -> fill.get(11))
                .containsExactlyInAnyOrder("agency", "counter");
    }

    @Test
    void aStopOrderWaitsForItsPrice() throws Exception {
        alpha.order("stop", 1, 3, "1.10", "40=4|99=1.05");
        alpha.expect("150=0|11=stop|99=1.05");
        bravo.order("offer", 2, 10, "1.10");
        bravo.expect("150=0");

        bravo.order("bid", 1, 1, "1.05");

        alpha.expect("150=2|11=stop|31=1.10|32=3");
    }

    @Test
    void aReserveOrderTradesBeyondWhatItShows() throws Exception {
        alpha.order("reserve", 1, 10, "1.00", "111=2|59=6|432=20300117");
        alpha.expect("150=0|11=reserve");
        assertThat(live.journal())
                .anyMatch(line ->
                        line.contains("tif: gtd") && line.contains("2030-01-17") && line.contains("display: 2"));

        bravo.order("s", 2, 7, "1.00", "59=3");

        alpha.expect("150=1|14=2");
        alpha.expect("150=1|14=7|151=3");
    }

    private void cross(String mechanism, int qty, int counterCapacity) throws IOException {
        alpha.sendInOrder(
                "s",
                "548=x1|549=" + mechanism + "|552=2|54=1|11=agency|204=0|77=O|54=2|11=counter|204=" + counterCapacity
                        + "|77=O|38=" + qty + "|" + FixTrader.XYZ + "|40=2|44=1.00|59=4");
    }
}
