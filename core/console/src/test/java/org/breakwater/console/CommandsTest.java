package org.breakwater.console;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsTest extends ConsoleTest {
    @Test
    void eachOfAnOperatorsCommandsTakesEffectAndIsInTheTrailUnderItsName() throws Exception {
        live.command("ops", "trade-range", "{'name':'ISE','category':'penny','amount':0.07}");
        live.command("ops", "election", "{'name':'BFIX','cancelOnDisconnect':true}");
        live.command("ops", "timeout", "{'port':'BFIX','timeout':'5s'}");
        live.command("ops", "group", "{'name':'ALPHA/both','identifiers':['ALFA','ALFB']}");
        live.command("ops", "series", "{'name':'XYZ   300118P00105000','underlying':'XYZ'}");
        assertThat(live.command(
                        "ops", "kill", "{'member':'ALPHA','venue':'NOM','group':'both','orders':true,'caller':'Pat'}"))
                .hasSize(2);
        live.command("ops", "snapshot", "{}");
        long snapshot = live.exchange.recorded();

        assertThat(live.view("ops", "settings").at("/venues/0/tradeRange/penny").asText())
                .isEqualTo("0.07");
        assertThat(live.view("bravo", "member").at("/ports/0").toString())
                .contains("\"cancelOnDisconnect\":\"true\"", "\"nextTimeout\":\"5s\"");
        assertThat(live.view("bravo", "series?series=p001").get("series")).hasToString("[\"XYZ300118P00105000\"]");
        JsonNode trail = live.view("ops", "trail").get("trail");
        assertThat(trail.findValuesAsText("action"))
                .containsExactly(
                        "snapshot",
                        "consoleKill",
                        "defineSeries",
                        "defineGroup",
                        "setTimeout",
                        "setElection",
                        "setTradeRange");
        assertThat(trail.findValuesAsText("who")).containsOnly("ops");
        while (!live.exchange.day().snapshots().sequences().contains(snapshot)) {
            Thread.sleep(10);
        }
    }

    @Test
    void aClearingMemberThatOptsOutGetsNoNotice() throws Exception {
        for (boolean wanted : List.of(false, true)) {
            live.command("clear", "clearing", "{'notifyReentry':" + wanted + "}");
            live.command("alpha", "ticket/kill", "{'venue':'ISE','identifier':'ALFA'}");
            live.command("ops", "reentry", "{'venue':'ISE','identifier':'ALFA','caller':'Pat'}");
            assertThat(live.view("clear", "clearing").get("notices")).hasSize(wanted ? 1 : 0);
        }
        assertThat(live.view("ops", "trail").findValuesAsText("who"))
                .containsExactly("ops", "alpha", "clear", "ops", "alpha", "alpha", "clear");
    }

    @Test
    void aTicketsComplexOrderRestsIsShownAndIsCancelled() throws Exception {
        live.command("ops", "series", "{'name':'XYZ300118C00105000','underlying':'XYZ'}");
        String order =
                "{'venue':'ISE','id':'v','side':'buy','qty':5,'price':-0.5,'legs':[{'series':'XYZ300118C00105000','side':'buy','ratio':1},{'series':'XYZ300118C00100000','side':'sell','ratio':1}]}";
        assertThat(live.call("alpha", "/api/ticket/complex-order", order.replace("'ratio'", "'rate'"))
                        .status())
                .isEqualTo(400);
        live.command("alpha", "ticket/complex-order", order);

        assertThat(live.view("alpha", "activity").at("/orders/0/legs").asText())
                .isEqualTo("+1 XYZ300118C00105000 -1 XYZ300118C00100000");
        JsonNode strategy = live.view("ops", "market?series=c00105").at("/strategies/0");
        assertThat(strategy.get("legs").asText()).isEqualTo("+1 XYZ300118C00100000 -1 XYZ300118C00105000");
        assertThat(strategy.at("/asks/0/0").asDouble()).isEqualTo(0.5);
        live.command("alpha", "ticket/cancel", "{'venue':'ISE','id':'v'}");
        assertThat(live.view("ops", "market").get("strategies")).isEmpty();
    }

    @Test
    void aTicketsOrderIsRoutedSettledAndShownAsAFill() throws Exception {
        live.offerAway("1.05");
        live.command(
                "alpha",
                "ticket/order",
                LiveConsole.order("a1", "buy", 9, "1.05").replace("{", "{'sweep':true,"));
        assertThat(live.view("ops", "market").at("/routes/0/qty").asInt()).isEqualTo(9);
        live.command("ops", "settle", "{'route':1,'filled':9}");
        assertThat(live.view("alpha", "activity").at("/fills/0").toString()).contains("BATS", "1.05", "a1", "buy");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
    reentry     | {'venue':'ISE','identifier':'ALFA'}                  | needs 'caller'
    reentry     | {'venue':'ISE','identifier':'ALFA','caller':'Pat'}   | not blocked
    reentry     | {'venue':'ISF','identifier':'ALFA','caller':'Pat'}   | no venue 'ISF'
    reentry     | {'venu':'ISE'}                                       | unknown field 'venu'
    reentry     | {'venue':['ISE']}                                    | single value
    reentry     | {'venue':'ISE','venue':'NOM'}                        | not valid JSON
    reentry     | [1]                                                  | JSON object
    kill        | {'venue':'ISE','identifiers':['ALFA'],'orders':true} | staff must give
    kill        | {'venue':'ISE','identifiers':'ALFA'}                 | should be a list
    trade-range | {'name':'ISE','category':'penny','amount':1e999999}  | not a price
    trade-range | {'name':'ISE','category':'penny','amount':-1}        | above 0
    election    | {'name':'MSQF','cancelOnDisconnect':false}           | always loses
    timeout     | {'port':'AFIX','timeout':'31s'}                      | from 1s to 30s
    """)
    void aBadCommandIsToldWhy(String path, String body, String why) throws Exception {
        LiveConsole.Answer answer = live.call("ops", "/api/" + path, body);
        assertThat(answer.status()).isIn(400, 422);
        assertThat(answer.body()).contains(why);
    }

    @Test
    void aNumberMayBeWrittenAsAnyJsonLibraryWritesIt() throws Exception {
        for (String price : List.of("10.0", "1e1", "1.0E+1", "10.000000")) {
            String order = LiveConsole.order(price, "buy", 1, price).replace("'qty':1", "'qty':20.0");
            JsonNode accepted =
                    live.command("alpha", "ticket/order", order).get(0).get("accepted");
            assertThat(accepted.get("price").asInt() + " " + accepted.get("qty"))
                    .isEqualTo("10 20");
        }
        assertThat(live.call("alpha", "/api/ticket/order", LiveConsole.order("vast", "buy", 1, "1e999999999"))
                        .status())
                .isEqualTo(400);
    }
}
