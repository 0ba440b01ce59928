package org.breakwater.console;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.input.Roll;
import org.junit.jupiter.api.Test;

class ChainTest extends ConsoleTest {
    private static final String LADDER = "chain?series=XYZ+18+Jan+30+100+C";

    @Test
    void aMemberSeesWhatIsDisplayedAndStaffSeeWhoseItIs() throws Exception {
        live.quote();
        live.command(
                "alpha",
                "ticket/order",
                LiveConsole.order("secret", "buy", 50, "1.05").replace("{", "{'display':5,"));
        live.offerAway("1.15");

        JsonNode forMember = live.view("bravo", LADDER);
        assertThat(forMember.at("/strikes/0/call").toString())
                .contains("\"bid\":1.05,\"bidQty\":5,\"ask\":1.2,\"askQty\":20");
        assertThat(forMember.at("/ladder/bids").toString())
                .isEqualTo("[{\"price\":1.05,\"qty\":5},{\"price\":1.0,\"qty\":20}]");
        assertThat(forMember.at("/ladder/away/0/ask").asDouble()).isEqualTo(1.15);
        assertThat(forMember.toString()).doesNotContain("secret", "ALFA", "123A", "hidden");

        JsonNode forStaff = live.view("ops", LADDER);
        assertThat(forStaff.at("/ladder/bids/0/orders/0").toString())
                .contains("\"id\":\"secret\",\"qty\":5,\"hidden\":45");
        assertThat(forStaff.at("/ladder/asks/0/orders").findValuesAsText("identifier"))
                .containsExactly("123A", "123B");
    }

    @Test
    void whatGathersInAHaltIsShownOnlyToStaff() throws Exception {
        live.quote();
        live.command("ops", "halt", "{'underlying':'XYZ'}");

        assertThat(live.view("bravo", LADDER).at("/strikes/0/call").toString())
                .contains("halted")
                .doesNotContain("bid");
        assertThat(live.view("bravo", LADDER).at("/ladder/bids")).isEmpty();
        assertThat(live.view("ops", LADDER).at("/ladder/bids")).hasSize(1);
    }

    @Test
    void aSeriesListedTodayJoinsTheChainAndTheSearch() throws Exception {
        assertThat(live.view("ops", "chain").get("expiries")).hasSize(1);
        live.command("ops", "series", "{'underlying':'XYZ','name':'XYZ990116P00007500'}");

        assertThat(live.view("bravo", "series?series=xyz+7.5").get("series").toString())
                .isEqualTo("[\"XYZ990116P00007500\"]");
        assertThat(live.view("bravo", "chain?class=XYZ&expiry=2099-01-16")
                        .at("/strikes/0/strike")
                        .asDouble())
                .isEqualTo(7.5);
        assertThat(live.view("bravo", "chain?class=NONE&venue=NONE&expiry=never&series=x")
                        .get("class")
                        .asText())
                .isEqualTo("XYZ");
    }

    @Test
    void volumeOutlastsARestartButNotItsDay() throws Exception {
        live.quote();
        live.command("bravo", "ticket/order", LiveConsole.order("b", "buy", 7, "1.20"));
        live.close();
        live = new LiveConsole(folder);
        assertThat(live.view("ops", LADDER).at("/strikes/0/call").toString()).contains("\"last\":1.2,\"volume\":7");

        Roll roll = new Roll();
        roll.next = Times.dateAt(live.exchange.now()).plusDays(1).toString();
        live.exchange.call(roll);
        assertThat(live.view("ops", LADDER).at("/strikes/0/call/volume").asInt(-1))
                .isZero();
    }
}
