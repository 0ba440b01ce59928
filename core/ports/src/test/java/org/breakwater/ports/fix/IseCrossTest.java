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

/** New Order Cross as ISE's section 5.8 lays it out. */
class IseCrossTest {
    private static final String SIDES = "552=2|54=1|1=ACCT|11=agency|58=note|77=O|204=0|54=2|11=counter|77=C|204=";

    LiveExchange live;
    FixTrader alpha;

    @BeforeEach
    void start(@TempDir Path folder) throws Exception {
        live = LiveExchange.standingStill(folder, List.of());
        alpha = live.fix("AFIX").logOn(live.address("fix"));
    }

    @AfterEach
    void stop() throws Exception {
        live.close();
    }

    @ParameterizedTest
    @CsvSource({
        "549=P|38=10|59=0,1,0,37",
        "549=P|38=10|59=4,1,3,37",
        "549=F|38=50|59=6|432=20300117|9204=20,1,6,35",
        "549=S|38=500|59=4,1,4,39",
        "549=S|38=500|59=3|18=G|9204=0,1,3,39",
        "549=S|38=500|59=4,0,4,42",
        "549=C|38=5|59=1|1092=1|168=20300107-14:59:00,0,1,42",
        "549=Q|38=1000|59=3|810=99.5|879=500|9811=0.5,1,3,41"
    })
    void eachMechanismFillsBothSidesWithItsOwnCode(String tags, int capacity, int tif, int liquidity) throws Exception {
        cross(tags, capacity);
        String both = "|548=x1|59=" + tif + "|" + tags.substring(0, 5);
        alpha.expect("150=0|11=agency|54=1|77=O|1=ACCT" + both);
        alpha.expect("150=0|11=counter|54=2|77=C" + both);
        live.pass(100);
        alpha.expect("150=2|11=agency|9730=" + liquidity + both);
        alpha.expect("150=2|11=counter|9730=" + liquidity + both);
        alpha.send("35=H|55=XYZ|54=1|11=agency");
        alpha.expect("20=3|39=2|59=" + tif);
    }

    @Test
    void theSizeMayComeStraightAfterTheSides() throws Exception {
        alpha.sendInOrder("s", "548=x1|549=P|59=0|" + SIDES + "1|38=7|40=2|44=1.00|" + FixTrader.XYZ);
        alpha.expect("150=0|11=agency|38=7");
        alpha.expect("150=0|11=counter|38=7");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "9043=1; autoMatch: true, memo",
                "9043=1|9044=0; autoMatch: true, memo",
                "9043=2|9044=0.95; autoMatch: true, autoMatchLimit: 0.95",
                "9204=25; waive: 15",
                "18=f; iso: true"
            })
    void itsInstructionsHaveIsesMeanings(String tags, String journaled) throws Exception {
        cross("549=F|38=50|59=0|" + tags, 1);
        alpha.expect("150=0");
        assertThat(live.journal()).anyMatch(line -> line.startsWith("facilitation") && line.contains(journaled));
    }

    @ParameterizedTest
    @CsvSource({
        "549=F|59=0|9043=2,9044",
        "549=F|59=0|9044=0.95,9044",
        "549=F|59=0|9043=1|9044=0.95,9044",
        "549=F|59=2,opening",
        "549=S|59=0,Solicitation",
        "549=S|59=3,Solicitation",
        "549=F|59=0|18=f|1092=1,exclude",
        "549=F|59=0|9203=E,attributable",
        "549=F|59=0|9204=41,share",
        "549=X|59=0,549"
    })
    void aBadOneIsRejectedOnBothSides(String tags, String words) throws Exception {
        cross(tags + "|38=500", 1);
        assertThat(alpha.expect("35=8|150=8|11=agency|54=1|38=500|204=0").get(58))
                .contains(words);
        alpha.expect("35=8|150=8|11=counter|54=2|38=500|204=1|77=C|548=x1");
    }

    @Test
    void aCounterSideThatIsImprovedStillNamesItsCross() throws Exception {
        cross("549=P|38=5|59=0", 1);
        alpha.order("better", 2, 5, "0.99", "35=G|41=counter|204=1");
        alpha.expect("11=agency");
        alpha.expect("11=counter");
        alpha.expect("150=5|44=0.99|548=x1|549=P|59=0");
    }

    @Test
    void itsTimeInForceIsRequired() throws Exception {
        cross("549=P|38=5", 1);
        assertThat(alpha.expect("35=j|372=s").get(58)).contains("59");
    }

    private void cross(String tags, int counterCapacity) throws IOException {
        alpha.sendInOrder("s", "548=x1|40=2|44=1.00|" + tags + "|" + FixTrader.XYZ + "|" + SIDES + counterCapacity);
    }
}
