package org.breakwater.ports.fix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.breakwater.ports.fix.FixTrader.XYZ;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Future;
import org.breakwater.engine.messages.input.TakeSnapshot;
import org.breakwater.ports.LiveExchange;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What reports say of an order, against FIX 4.2's order state tables and ISE's section 5.12. */
class FixReportsTest {
    LiveExchange live;
    FixTrader alpha;
    FixTrader bravo;

    @BeforeEach
    void start(@TempDir Path folder) throws Exception {
        live = LiveExchange.standingStill(folder, List.of());
        alpha = live.fix("AFIX").logOn(live.address("fix"));
        bravo = live.fix("BFIX").logOn(live.address("fix"));
    }

    @AfterEach
    void stop() throws Exception {
        live.close();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aCancelOrAReplaceOfAnOrderThatIsDoneIsTooLate(boolean restarts) throws Exception {
        bravo.order("filled", 2, 5, "1.00");
        bravo.order("ioc", 1, 8, "1.00", "59=3");
        for (char type : "00124".toCharArray()) {
            bravo.expect("150=" + type);
        }
        if (restarts) {
            live.exchange.call(new TakeSnapshot());
            Future<?> read = bravo.readToTheEnd();
            live.restart();
            read.get();
            logOnWithAReset();
        }

        cancel(bravo, "c1", "filled", 2);
        bravo.expect("35=9|11=c1|41=filled|37=1|39=2|102=0|434=1");
        replace(bravo, "r1", "ioc", 9, "1.00");
        bravo.expect("35=9|11=r1|41=ioc|37=2|39=4|102=0|434=2");
        cancel(bravo, "c2", "never", 1);
        bravo.expect("35=9|41=never|37=NONE|39=8|102=1");
    }

    @Test
    void anIdThatWasReplacedIsNotCalledRejected() throws Exception {
        alpha.order("b1", 1, 5, "1.00");
        replace(alpha, "b2", "b1", 6, "1.00");
        cancel(alpha, "c1", "b1", 1);
        alpha.expect("150=0");
        alpha.expect("150=5|39=5|11=b2|41=b1");
        alpha.expect("35=9|41=b1|37=1|39=5|102=2");
    }

    @Test
    void aReplaceKeepsAnOrderPartlyFilledOrElseCancelsItUnderItsOwnId() throws Exception {
        alpha.order("b1", 1, 10, "1.00");
        alpha.expect("150=0");
        bravo.order("s1", 2, 4, "1.00");
        alpha.expect("150=1");
        replace(alpha, "b2", "b1", 8, "1.00");
        alpha.expect("150=5|39=1|11=b2|14=4|151=4");
        replace(alpha, "b3", "b2", 3, "1.00");
        alpha.expect("150=4|39=4|11=b2|41=b2|14=4|151=0");
        alpha.send("35=H|55=XYZ|54=1|11=b3|109=ME");
        alpha.expect("20=3|37=1|39=4|14=4");
    }

    @ParameterizedTest
    @ValueSource(strings = {"18=6 1", "18=6", "111=2"})
    void anOrderKeepsItsTypeWhateverAReplaceLeavesOut(String tags) throws Exception {
        alpha.order("b1", 1, 10, "1.00", tags);
        replace(alpha, "b2", "b1", 8, "1.00");
        alpha.expect("150=0");
        alpha.expect("150=5|" + tags);
    }

    @ParameterizedTest
    @CsvSource({"6 1,6,6 1", "6,6 1,6", "6,h 6 1,h 6"})
    void orSaysOfRepricing(String sent, String restated, String reported) throws Exception {
        alpha.order("b1", 1, 10, "1.00", "18=" + sent);
        alpha.order("b2", 1, 8, "1.00", "35=G|41=b1", "18=" + restated);
        alpha.expect("150=0");
        alpha.expect("150=5|18=" + reported);
    }

    @ParameterizedTest
    @ValueSource(strings = {"18=6", "9043=1"})
    void andAReplaceGivesItNoOther(String tags) throws Exception {
        alpha.order("b1", 1, 10, "1.00");
        alpha.order("b2", 1, 10, "1.05", "35=G|41=b1", tags);
        alpha.expect("150=0");
        alpha.expect("35=9|11=b2|39=0");
    }

    @Test
    void aRepricedOrderIsAcknowledgedAsSentAndThenToldItsPrice() throws Exception {
        bravo.order("s1", 2, 5, "1.00");
        bravo.expect("150=0");
        alpha.order("b1", 1, 5, "1.10", "18=6 1");
        alpha.expect("150=0|44=1.10");
        alpha.expect("150=5|11=b1|41=b1|44=0.95|58=repriced");
        bravo.order("s2", 2, 2, "0.95");
        alpha.expect("150=1|44=0.95|31=0.95|9730=M");
    }

    @Test
    void aFillDuringAPendingCancelLeavesItPending() throws Exception {
        routeTenAndCancel();
        live.settle(1, 4, true);
        alpha.expect("150=1|39=6|14=4|151=6|9730=10|30=Z");
        replace(alpha, "b2", "b1", 9, "1.00");
        alpha.expect("35=9|39=6|102=3");
        cancel(alpha, "c2", "b1", 1);
        alpha.expect("35=9|11=c2|39=6|102=3");
        live.settle(1, 1, false);
        alpha.expect("150=1|39=6|14=5");
        alpha.expect("150=4|39=4|11=c1|41=b1|14=5|151=0");
    }

    @Test
    void anOrderThatFillsDuringAPendingCancelIsFilledAndTheCancelTooLate() throws Exception {
        routeTenAndCancel();
        live.settle(1, 10, false);
        alpha.expect("150=2|39=2|14=10|151=0");
        alpha.expect("35=9|11=c1|41=b1|37=1|39=2|102=0");
    }

    @ParameterizedTest
    @CsvSource({"9202=B,0", "9202=B|59=3,3", "9202=B|59=4,4", "9303=1|8601=1,0", "9202=B|7901=NOBODYPR,0"})
    void theTimeInForceIsTheOneThatWasSent(String tags, String tif) throws Exception {
        alpha.order("b1", 1, 50, "1.00", tags);
        alpha.expect("150=0|59=" + tif);
        live.pass(100);
        alpha.expect("150=4|59=" + tif);
    }

    @ParameterizedTest
    @CsvSource({
        "trading,55=NONE,1",
        "closed,59=0,2",
        "pre-open,59=3,2",
        "halted,59=3,0",
        "trading,59=2,4",
        "limit state,40=1|44=,3",
        "trading,11=used,6",
        "trading,18=6|59=3,11",
        "trading,38=0,13",
        "trading,44=1.01,99",
        "trading,50=BRVO,0"
    })
    void eachRejectHasItsReason(String state, String tags, int code) throws Exception {
        alpha.order("used", 2, 1, "9.00", "59=3");
        alpha.expect("150=0");
        alpha.expect("150=4");
        live.enter(state);
        alpha.order("b1", 1, 5, "1.00", tags);
        alpha.expect("150=8|39=8|151=0|103=" + code);
    }

    @Test
    void anOrderWhoseEchoedTagsAreTooLongToKeepIsRejected() throws Exception {
        alpha.order("long", 1, 1, "1.00", "58=" + "x".repeat(161));
        assertThat(alpha.expect("150=8|11=long").get(58)).contains("160 bytes");
        alpha.order("spread", 1, 1, "1.00", "1=A|76=B|439=C|440=D|9861=E|58=" + "x".repeat(156));
        assertThat(alpha.expect("150=8|11=spread").get(58)).contains("160 bytes");
        alpha.order("padded", 1, 2, "1.00", "111=" + "0".repeat(32) + "1");
        assertThat(alpha.expect("150=8|11=padded").get(58)).contains("tag 111 has over 32 bytes");
    }

    @Test
    void onlyTheValuesOfAnOrdersOwnTextCountTowardsTheLimit() throws Exception {
        for (String tags : List.of("58=" + "x".repeat(160), "1=A|76=B|439=C|440=D|9861=E|58=" + "x".repeat(155))) {
            alpha.order("fits" + tags.length(), 1, 2, "1.00", "18=h|111=1|" + tags);
            alpha.expect("150=0|" + tags);
        }
    }

    @Test
    void aRejectedStopOrderIsStillAStopOrder() throws Exception {
        alpha.order("b1", 1, 0, "1.10", "40=4|99=1.05");
        alpha.expect("150=8|40=4|99=1.05|44=1.10");
    }

    @Test
    void aMemberThatResetsItsNumbersCanAskWhatBecameOfItsOrders() throws Exception {
        bravo.order("filled", 1, 3, "1.00", "77=C|204=7");
        bravo.order("live", 1, 10, "0.95", "1=ACCT");
        bravo.expect("150=0");
        bravo.expect("150=0");
        bravo.close();
        live.awaitInJournal("> loggedOff: { port: BFIX");
        alpha.order("s1", 2, 7, "0.95");
        live.awaitInJournal("> traded");
        logOnWithAReset();
        bravo.expect("34=2|97=Y|150=2|11=filled");
        bravo.expect("34=3|97=Y|150=1|11=live");

        for (String id : List.of("filled", "live", "never")) {
            bravo.send("35=H|55=XYZ|54=1|11=" + id);
        }
        bravo.expect("35=8|20=3|17=0|11=filled|37=1|150=2|39=2|38=3|14=3|151=0|6=1|44=1.00|77=C|204=7|541=20300118");
        bravo.expect("35=8|20=3|11=live|37=2|150=1|39=1|38=10|14=4|151=6|6=0.95|1=ACCT");
        bravo.expect("35=8|20=3|11=never|37=NONE|150=8|39=8|103=5|55=XYZ|54=1");
    }

    private void logOnWithAReset() throws IOException {
        bravo.nextIn = 1;
        bravo.nextOut = 1;
        bravo.connect(live.address("fix"), "108=30|141=Y").expect("35=A|141=Y");
    }

    private void routeTenAndCancel() throws IOException {
        live.offerAway(100, 50);
        alpha.order("b1", 1, 10, "1.00");
        alpha.expect("150=0");
        live.pass(1_000);
        cancel(alpha, "c1", "b1", 1);
        alpha.expect("150=6|39=6|11=c1|151=10");
    }

    private static void cancel(FixTrader trader, String id, String of, int side) throws IOException {
        trader.send("35=F|11=%s|41=%s|38=1|54=%d|%s".formatted(id, of, side, XYZ));
    }

    private static void replace(FixTrader trader, String id, String of, int qty, String price) throws IOException {
        trader.order(id, 1, qty, price, "35=G|41=" + of);
    }
}
