package org.breakwater.ports.fix;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.breakwater.engine.messages.input.RouteResult;
import org.breakwater.ports.LiveExchange;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FixProtectionsTest {
    private static final String KILL = "35=UDA|1770=K1|1772=1|1324=D|1671=1|1691=ALFA|1693=59";

    LiveExchange live;
    FixTrader alpha;

    @BeforeEach
    void start(@TempDir Path folder) throws Exception {
        live = new LiveExchange(folder);
        alpha = live.fix("AFIX");
    }

    @AfterEach
    void stop() throws Exception {
        live.close();
    }

    @Test
    void aKillIsAnsweredAfterItsCancelsAndReentryComesAsNews() throws Exception {
        FixTrader gemx = live.fix("AFIXG").logOn(live.address("fix"));
        gemx.order("g1", 1, 1, "1.00");
        gemx.expect("150=0");
        alpha.logOn(live.address("fix")).order("b1", 1, 5, "1.00");
        alpha.expect("150=0");

        alpha.send(KILL);
        alpha.expect("150=4|11=b1|41=b1|58=kill-switch");
        Map<Integer, String> response =
                alpha.expect("35=UDB|1770=K1|1882=0|1772=1|1324=D|1671=1|1691=ALFA|1693=59|1883=0");
        gemx.expect("150=4|11=g1");
        gemx.expect("35=B|148=KILL SWITCH|57=ALFA");
        alpha.order("b2", 1, 5, "1.00");
        assertThat(alpha.expect("150=8").get(58)).startsWith("killed");

        live.reenter("ALFA");
        alpha.expect("35=B|148=RE-ENTRY ENABLED|33=1|58=ALFA on ISE: it may trade again");
        gemx.expect("35=B|148=RE-ENTRY ENABLED");
        alpha.order("b2", 1, 5, "1.00");
        alpha.expect("150=0");

        alpha.send("35=2|7=" + response.get(34) + "|16=" + response.get(34));
        assertThat(alpha.expect("35=UDB|43=Y").keySet()).containsSubsequence(1772, 1324, 1671, 1691, 1693, 1883);
    }

    @Test
    void aKillThatThePortMayNotAskForIsRejected() throws Exception {
        alpha.logOn(live.address("fix"));
        for (String wrong : List.of("1691=BRVO", "1691=NOBODY", "1691=ALFA|1693=55")) {
            alpha.send(KILL + "|" + wrong);
            alpha.expect("35=UDB|1770=K1|1882=2|1883=2|1881=99|" + wrong.replace("|1693=55", ""));
        }
        FixTrader nom = live.fix("AFIXN").logOn(live.address("fix"));
        nom.send(KILL);
        nom.expect("35=UDB|1882=2");
        assertThat(live.journal()).noneMatch(line -> line.startsWith("> killed"));
    }

    @Test
    void theLogonChoosesTheTimeout() throws Exception {
        Map<String, String> timeouts = Map.of("108=30", "30s", "108=7", "7s", "108=60|20108=2500", "2500ms");
        for (Map.Entry<String, String> logon : timeouts.entrySet()) {
            alpha.connect(live.address("fix"), logon.getKey()).expect("35=A");
            alpha.send("35=5");
            alpha.expect("35=5");
            assertThat(live.journal()).contains("> loggedIn: { port: AFIX, timeout: " + logon.getValue() + " }");
        }
        for (String wrong : List.of("108=31", "108=0", "108=30|20108=999")) {
            alpha.connect(live.address("fix"), wrong).expect("35=5|58=bad-timeout: the timeout must be from 1s to 30s");
            alpha.expectClose();
        }
    }

    @Test
    void aStockEngineThatAnswersTestRequestsOutlivesAShortTimeout() throws Exception {
        alpha.connect(live.address("fix"), "108=30|20108=2000").expect("35=A");
        for (int i = 0; i < 3; i++) {
            alpha.expect("35=1");
        }
        alpha.order("b1", 1, 1, "1.00");
        alpha.expect("150=0");
    }

    @Test
    void aLogonThatTheSessionLayerRefusesIsNoLoss() throws Exception {
        alpha.logOn(live.address("fix")).order("b1", 1, 1, "1.00");
        alpha.send("35=5");
        alpha.expect("150=0");
        alpha.expect("35=5");
        alpha.nextOut = 1;

        assertThat(alpha.connect(live.address("fix"), "108=30").expect("35=5").get(58))
                .startsWith("MsgSeqNum too low");
        assertThat(live.journal()).noneMatch(line -> line.startsWith("> cancelled"));
    }

    @Test
    void theRoutingTagsReachTheEngine() throws Exception {
        live.offerAway(100, 10);
        alpha.logOn(live.address("fix"));

        alpha.order("dnr", 1, 1, "1.00", "18=h H");
        alpha.expect("150=0");
        alpha.expect("150=4|11=dnr|58=trade-through");
        alpha.order("aon", 1, 1, "1.00", "18=G");
        alpha.expect("150=8|103=11");
        alpha.order("out", 1, 1, "1.00", "8601=1", "204=1");
        alpha.expect("150=0");
        alpha.order("iso", 1, 1, "1.05", "18=f");
        alpha.expect("150=0");

        assertThat(live.journal().stream().filter(line -> line.matches("> (auctionStarted|routed).*")))
                .satisfiesExactly(
                        first -> assertThat(first).contains("auctionStarted", "id: dnr"),
                        second -> assertThat(second).contains("routed", "id: out"));
    }

    @Test
    void aCancelIsPendingWhileSizeIsAway() throws Exception {
        live.offerAway(100, 10);
        alpha.logOn(live.address("fix")).order("b1", 1, 30, "1.20", "9303=1", "8601=1", "59=3");
        alpha.expect("150=0");
        alpha.expect("150=6|39=6|151=10|58=trade-range");

        RouteResult result = new RouteResult();
        result.route = 1;
        result.filled = 10;
        live.exchange.submit(result);

        alpha.expect("150=1|32=10|31=1.00|30=Z|9730=51|151=0");
        alpha.expect("150=4|39=4|14=10|58=trade-range");
    }
}
