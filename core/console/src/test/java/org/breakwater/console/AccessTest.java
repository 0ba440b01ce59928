package org.breakwater.console;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.breakwater.console.access.User;
import org.breakwater.engine.messages.input.EndDay;
import org.breakwater.engine.messages.input.Roll;
import org.junit.jupiter.api.Test;

class AccessTest extends ConsoleTest {
    /** Written out here, so that a new route, or a wider one, must be decided on twice. */
    private static final Map<String, String> ROLES = Stream.of(
                    "member clearing operator: get/me get/openapi.json post/logout",
                    "member operator: get/member get/activity get/auctions get/series get/chain get/trades get/limits post/kill",
                    "member: post/ticket/order post/ticket/complex-order post/ticket/cancel post/ticket/response post/ticket/kill",
                    "clearing: get/clearing post/clearing",
                    "operator: get/market get/routes get/sessions get/blocks get/settings get/trail post/bust post/adjust post/reentry post/timeout",
                    "operator: post/election post/trade-range post/group post/series post/snapshot post/settle",
                    "operator: get/phases post/halt post/reopen post/phase post/limit post/quote-limit post/reload")
            .flatMap(line -> Stream.of(line.split(": ", -1)[1].split(" "))
                    .map(route -> Map.entry(route, line.split(": ", -1)[0])))
            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));

    private static final String[] ALPHAS_OWN = {"ALPHA", "ALFA", "ALFB", "AFIX", "secret1", "secret2"};

    @Test
    void everyRouteRefusesAStrangerAndEachWrongRole() throws Exception {
        List<String> described = new ArrayList<>();
        live.view("ops", "openapi.json")
                .get("paths")
                .properties()
                .forEach(path -> path.getValue()
                        .fieldNames()
                        .forEachRemaining(
                                method -> described.add(method + path.getKey().substring("/api".length()))));
        assertThat(described).containsExactlyInAnyOrderElementsOf(ROLES.keySet());

        for (String route : described) {
            String path = "/api" + route.substring(route.indexOf('/'));
            String body = route.startsWith("post") ? "{}" : null;
            assertThat(live.call(null, path, body).status()).as(route).isEqualTo(401);
            for (User user : LiveConsole.USERS) {
                int status = live.call(user.name(), path, body).status();
                assertThat(status)
                        .as("%s as %s", route, user)
                        .isIn(ROLES.get(route).contains(user.role().label()) ? List.of(200, 400, 422) : List.of(403));
            }
        }
    }

    @Test
    void everyViewStillAnswersOnceAHaltedSeriesHasExpiredAndBeenForgotten() throws Exception {
        live.quote();
        live.command("alpha", "ticket/order", LiveConsole.order("b", "buy", 1, "1.20"));
        live.command("ops", "halt", "{'series':'" + LiveConsole.XYZ + "'}");
        for (String next : List.of("2030-01-18", "2030-01-19", "2030-01-20")) {
            assertThat(live.exchange.reference().series.find(LiveConsole.XYZ))
                    .as("before %s", next)
                    .isNotNull();
            EndDay end = new EndDay();
            Roll roll = new Roll();
            end.next = next;
            roll.next = next;
            live.exchange.call(end);
            live.exchange.call(roll);
        }
        assertThat(live.exchange.reference().series.find(LiveConsole.XYZ)).isNull();

        for (String route : ROLES.keySet()) {
            for (String user : route.startsWith("get") ? List.of("ops", "alpha") : List.<String>of()) {
                assertThat(live.call(user, "/api" + route.substring("get".length()), null)
                                .status())
                        .as(route)
                        .isLessThan(500);
            }
        }
        assertThat(live.view("ops", "phases").toString()).doesNotContain(LiveConsole.XYZ);
    }

    @Test
    void aStrangerGetsOnlyTheLoginPageAndFiguresThatNameNobody() throws Exception {
        live.command("alpha", "kill", "{'venue':'ISE','identifiers':['ALFA'],'orders':true}");
        live.quote();
        for (String path : List.of("/", "/health", "/metrics")) {
            LiveConsole.Answer answer = live.call(null, path, null);
            assertThat(answer.status()).isEqualTo(200);
            assertThat(answer.body()).doesNotContain(ALPHAS_OWN).doesNotContain("MAKER", "MSQF");
        }
        assertThat(live.call(null, "/metrics", null).body())
                .contains(
                        "breakwater_kills_total 2.0",
                        "breakwater_sessions 1.0",
                        "breakwater_inputs_total",
                        "breakwater_ring_depth",
                        "breakwater_sync_seconds_sum",
                        "breakwater_rejects_total 0.0",
                        "breakwater_disk_free_bytes");
        for (String path : List.of("/assets/app.js", "/api/", "/api/nothing", "/api/kill", "/nothing")) {
            assertThat(live.call(null, path, null).status()).as(path).isEqualTo(401);
        }
    }

    @Test
    void noViewOrAnswerShowsAMemberAnothersData() throws Exception {
        live.command("alpha", "ticket/order", LiveConsole.order("secret1", "sell", 10, "1.10"));
        JsonNode trade = live.command("bravo", "ticket/order", LiveConsole.order("b1", "buy", 4, "1.10"));
        assertThat(trade.toString()).contains("traded", "BRVO").doesNotContain(ALPHAS_OWN);
        live.command("alpha", "kill", "{'venue':'ISE','identifiers':['ALFB'],'orders':true}");
        live.offerAway("1.05");
        assertThat(live.command("alpha", "ticket/order", LiveConsole.order("secret2", "buy", 9, "1.05"))
                        .toString())
                .contains("auctionStarted");
        assertThat(live.view("bravo", "auctions").toString()).contains("flash").doesNotContain(ALPHAS_OWN);
        assertThat(live.command("bravo", "ticket/order", LiveConsole.order("b2", "sell", 1, "1.05"))
                        .toString())
                .contains("traded")
                .doesNotContain(ALPHAS_OWN);

        for (String route :
                ROLES.keySet().stream().filter(each -> each.startsWith("get")).toList()) {
            for (String user : List.of("bravo", "other")) {
                for (String query : List.of("", "?member=ALPHA")) {
                    assertThat(live.call(user, "/api" + route.substring(3) + query, null)
                                    .body())
                            .as(route)
                            .doesNotContain(ALPHAS_OWN);
                }
            }
        }
        assertThat(live.view("alpha", "activity").toString())
                .contains("secret1")
                .doesNotContain("BRVO", "BRAVO", "b1");
        assertThat(live.view("clear", "clearing").get("blocks")).hasSize(2);
    }

    @Test
    void noCommandLetsAMemberTouchAnothersInterest() throws Exception {
        live.command("alpha", "ticket/order", LiveConsole.order("secret1", "sell", 10, "1.10"));
        JsonNode before = live.view("alpha", "member").get("identifiers");
        String asAlfa = LiveConsole.order("x", "buy", 1, "1.00").replace("{", "{'identifier':'ALFA',");
        for (String attempt : List.of(
                "403 kill {'member':'ALPHA','venue':'ISE','identifiers':['ALFA'],'orders':true}",
                "422 kill {'venue':'ISE','identifiers':['ALFA'],'orders':true}",
                "422 kill {'venue':'ISE','identifiers':['NOBODY'],'orders':true}",
                "422 kill {'venue':'ISE','group':'desk','quotes':true}",
                "400 kill {'venue':'ISE','identifiers':['BRVO'],'orders':true,'operator':'ops'}",
                "422 ticket/kill {'venue':'ISE','identifier':'ALFA'}",
                "422 ticket/cancel {'venue':'ISE','id':'secret1'}",
                "400 ticket/cancel {'venue':'ISE','id':'secret1','port':'ALPHA/ISE'}",
                "422 ticket/response {'venue':'ISE','identifier':'ALFA','id':'r','auction':1,'qty':1,'price':1}",
                "422 ticket/order " + asAlfa)) {
            String[] parts = attempt.split(" ", 3);
            assertThat(live.call("bravo", "/api/" + parts[1], parts[2]).status())
                    .as(attempt)
                    .hasToString(parts[0]);
        }
        assertThat(live.view("alpha", "member").get("identifiers")).isEqualTo(before);
        assertThat(before.get(0).get("orders").asInt()).isEqualTo(1);
    }
}
