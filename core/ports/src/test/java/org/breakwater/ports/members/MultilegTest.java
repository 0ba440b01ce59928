package org.breakwater.ports.members;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.breakwater.ports.LiveExchange;
import org.breakwater.ports.fix.FixTrader;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import quickfix.Message;

/** A stock QuickFIX/J, which checks every report against the dictionary, trades a vertical spread. */
class MultilegTest {
    private static final String LOW = "654=low|564=O|600=XYZ|608=OC|611=20300118|612=100|623=1|624=";
    private static final String HIGH = "654=high|564=C|600=XYZ|608=OC|611=20300118|612=105|623=1|624=";
    private static final List<String> BUY = List.of(LOW + 1, HIGH + 2);
    private static final List<String> SELL = List.of(HIGH + 1, LOW + 2);
    private static final String ORDER = "21=1|40=2|167=MLEG|204=0|";

    private LiveExchange live;
    private QuickFixMember bravo;

    @BeforeEach
    void start(@TempDir Path folder) throws Exception {
        live = new LiveExchange(folder);
        live.quoteTwoCalls();
        bravo = live.closing(new QuickFixMember(live, folder));
    }

    @AfterEach
    void stop() throws Exception {
        live.close();
        assertThat(bravo.faults).isEmpty();
    }

    @Test
    void itTradesOnTheComplexBookAndThenLegsIn() throws Exception {
        bravo.sendWithLegs("AB", ORDER + "11=offer|38=5|44=-1.02|1=ACCT", SELL);
        expect("150=0|11=offer|654=high|54=1|202=105.00|77=C|38=5|151=5|44=-1.02|167=MLEG|442=2|1=ACCT|37=5");
        expect("150=0|11=offer|654=low|54=2|202=100.00|77=O|38=5|151=5|44=-1.02|37=5");

        bravo.sendWithLegs("AB", ORDER + "11=bid|38=8|44=1.10", BUY);
        skip(2);
        expect("150=1|11=bid|654=low|54=1|31=2.05|32=5|14=5|151=3|9730=13");
        expect("150=1|11=bid|654=high|54=2|31=1.03|32=5|14=5|151=3|9730=13");
        expect("150=2|11=offer|654=high|54=1|31=1.03|32=5|151=0|9730=12");
        expect("150=2|11=offer|654=low|54=2|31=2.05|32=5|151=0|9730=12");
        expect("150=2|11=bid|654=low|31=2.10|32=3|14=8|151=0|6=2.06875|9730=18");
        expect("150=2|11=bid|654=high|31=1.00|32=3|14=8|151=0|6=1.01875|9730=18");

        bravo.sendWithLegs("H", "11=offer|55=XYZ|54=1", List.of());
        expect("20=3|39=2|11=offer|442=3|14=5|6=-1.02");
    }

    @Test
    void aReplaceAndACancelAreAnsweredForEachLegInContracts() throws Exception {
        List<String> ratio = List.of(LOW + 1, HIGH + "2|623=2");
        bravo.sendWithLegs("AB", ORDER + "11=r1|38=8|44=0", ratio);
        skip(2);

        bravo.sendWithLegs("AC", ORDER + "11=r2|41=r1|38=7|44=0.10", List.of(ratio.get(1), ratio.get(0) + "|564=C"));
        expect("150=5|11=r2|41=r1|654=low|77=C|38=7|44=0.10");
        expect("150=5|11=r2|41=r1|654=high|38=14|151=14");
        expect("150=1|654=low|32=5|151=2");
        expect("150=1|654=high|32=10|151=4");

        bravo.sendWithLegs("H", "11=r2|55=XYZ|54=1", List.of());
        expect("20=3|39=1|654=low|14=5");
        expect("20=3|39=1|654=high|14=10");

        bravo.sendWithLegs("F", "11=wrong|41=r2|38=7", BUY);
        bravo.sendWithLegs("AC", ORDER + "11=stock|41=r2|38=7|44=0.10", List.of(LOW + 1, HIGH + "2|608=ES"));
        bravo.sendWithLegs("F", "11=c|41=r2|38=7|167=MLEG", ratio);
        expect("150=4|11=c|41=r2|654=low|14=5|151=0");
        expect("150=4|11=c|41=r2|654=high|14=10|151=0");
        assertThat(bravo.kindsSeen).containsExactly("9 of 1");
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            44=5.01 ; 623=1        ; price-protection: a vertical spread is worth 0.00 to 5.00
            38=0    ; 623=1        ; bad-qty
            38=1    ; 623=4        ; bad-ratio: leg 2 (XYZ300118C00105000) has more than 3 times
            38=1    ; 623=1.5      ; bad-ratio: leg 2 (high)
            38=1    ; 612=110      ; unknown-series: leg 2 (high)
            38=1    ; 612=100      ; unknown-series: leg 2 (XYZ300118C00100000) repeats
            38=1    ; 608=ES|624=5 ; unsupported: leg 2 (high): the exchange does not offer stock legs
            9202=A  ; 623=1        ; unsupported: the exchange does not offer exposure
            111=1   ; 623=1        ; unsupported
            110=1   ; 623=1        ; unsupported
            18=f    ; 623=1        ; unsupported
            40=4|99=1 ; 623=1      ; unsupported
            """)
    void aBadOrderIsRejectedLegByLeg(String terms, String secondLeg, String why) throws Exception {
        bravo.sendWithLegs("AB", ORDER + "11=bad|38=1|44=1.00|" + terms, List.of(LOW + 1, HIGH + "2|" + secondLeg));

        assertThat(expect("150=8|11=bad|654=low|54=1|55=XYZ|167=MLEG").getString(58))
                .startsWith(why);
        assertThat(expect("150=8|11=bad|654=high|54=2|77=C").getString(58)).startsWith(why);
    }

    @Test
    void aComplexCrossGetsABusinessReject() throws Exception {
        FixTrader alpha = live.fix("AFIX").logOn(live.address("fix"));
        alpha.sendInOrder("As", "548=x|555=2|" + String.join("|", BUY));
        alpha.expect("35=j|372=As|380=3");
    }

    private void skip(int reports) throws Exception {
        for (int i = 0; i < reports; i++) {
            expect("35=8");
        }
    }

    private Message expect(String tags) throws Exception {
        Message report = bravo.legReports.poll(20, TimeUnit.SECONDS);
        assertThat(report).as("a report, despite %s", bravo.faults).isNotNull();
        assertThat(report.toString().split("\u0001", -1)).contains(tags.split("\\|", -1));
        return report;
    }
}
