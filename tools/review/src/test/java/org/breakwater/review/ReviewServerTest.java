package org.breakwater.review;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.breakwater.console.access.Role;
import org.breakwater.console.access.User;
import org.breakwater.credentials.Passwords;
import org.breakwater.engine.messages.Times;
import org.breakwater.replay.scenario.Scenario;
import org.breakwater.sequencer.Exchange;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReviewServerTest extends RecordedIncident {
    private static final List<String> ROUTES = List.of(
            "days", "timeline", "moment", "series", "search", "explanation?trade=1", "scenario", "trades", "stats");

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .cookieHandler(new CookieManager())
            .build();

    @BeforeEach
    void useTheKey() throws Exception {
        assertThat(statusOf(http, server.url())).isEqualTo(200);
    }

    @Test
    void theTimelineHasEachKindOfIncident() throws Exception {
        json("search?q=wait+until+the+day+is+read");
        JsonNode timeline = json("timeline");
        assertThat(timeline.get("incidents").findValuesAsText("kind")).containsExactly("range", "halt", "kill", "loss");
        assertThat(timeline.at("/columns/trades").toString()).isEqualTo("[0,0,2,0,0]");
    }

    @Test
    void aMomentIsPickedByTimeOrNumberAndHasTheVolumeAndBlocksOfThen() throws Exception {
        json("search?q=wait+until+the+day+is+read");
        JsonNode before = json("moment?at=10:00:01");
        assertThat(before.at("/chain/strikes/0/call").toString()).contains("\"ask\":1.0,\"askQty\":4,\"volume\":0");
        assertThat(before.get("blocks")).isEmpty();
        JsonNode after = json("moment?at=999999");
        assertThat(after.at("/chain/strikes/0/call").toString()).contains("\"last\":1.1,\"volume\":10");
        assertThat(after.get("blocks")).isNotEmpty();
        assertThat(json("moment?at=" + before.get("seq")).get("chain")).isEqualTo(before.get("chain"));
        assertThat(json("moment?at=0").get("seq").asInt()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({
        "far, Order",
        "trade+2, Trade",
        "bravo, Member Member",
        "MSQF, Port Port",
        "xyz+100, Series Series",
        "10:00:03, Moment",
        "1, Trade Moment",
        "nothing, ''",
        "25:99, ''"
    })
    void aSearchFindsAllThatItCouldMean(String typed, String kinds) throws Exception {
        assertThat(String.join(" ", json("search?q=" + typed).findValuesAsText("kind")))
                .isEqualTo(kinds);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        moment?at=noon                 | 'noon' is neither
        moment?day=../../etc           | there is no day
        trades?member=BRAVE            | did you mean 'BRAVO'
        trades?format=xls              | 'format' is
        explanation?trade=99           | nothing to tell
        explanation                    | nothing to tell
        scenario?port=AFIX&order=never | no such order
        """)
    void aMistakeIsNamed(String path, String complaint) throws Exception {
        assertThat(get(path).statusCode()).isEqualTo(400);
        assertThat(get(path).body()).contains(complaint);
    }

    @Test
    void tablesAndAnyInputCanBeDownloaded() throws Exception {
        HttpResponse<String> trades = get("trades?member=MAKER&day=all&format=csv");
        assertThat(trades.headers().firstValue("Content-Disposition"))
                .contains("attachment; filename=\"trades-MAKER.csv\"");
        assertThat(trades.body())
                .startsWith("time,seq,trade,venue,series,price,qty")
                .hasLineCount(2);
        assertThat(get("stats?format=jsonl").body())
                .contains("\"section\":\"class\",\"name\":\"XYZ\",\"trades\":2,\"contracts\":10");
        for (long sequence = json("moment").get("last").asLong(), first = sequence - 6; sequence > first; sequence--) {
            Scenario.read(Files.writeString(
                            folder.resolve("input.yaml"),
                            get("scenario?at=" + sequence).body()))
                    .run();
        }
    }

    @Test
    void aLiveDayIsFollowed() throws Exception {
        long last = json("moment").get("last").asLong();
        try (Exchange exchange = Exchange.in(folder.resolve("data"))
                .recordedTime(Times.parseTime("2030-01-07T16:00:00Z"))
                .start()) {
            exchange.drain();
            while (json("timeline").get("last").asLong() < exchange.recorded()) {
                Thread.sleep(20);
            }
            assertThat(json("moment?at=" + (last + 1)).get("cause").asText()).isEqualTo("the exchange restarted");
        }
    }

    @Test
    void withALoginOnlyAnOperatorGetsIn() throws Exception {
        assertThatThrownBy(() -> serve("0.0.0.0", Optional.empty())).hasMessageContaining("needs an operator's login");

        Passwords passwords = Passwords.beside(folder.resolve("exchange.yaml"));
        Map<String, User> users =
                Map.of("ops", new User("ops", Role.OPERATOR, ""), "alpha", new User("alpha", Role.MEMBER, "ALPHA"));
        server.close();
        server = serve("127.0.0.1", Optional.of(new ReviewServer.Login(() -> users, passwords, Optional.empty())));
        String operator = basic("ops:" + passwords.generate("ops"));
        for (String route : ROUTES) {
            assertThat(get(route).statusCode()).as(route).isEqualTo(401);
            assertThat(get(route, "Authorization", operator).statusCode())
                    .as(route)
                    .isEqualTo(200);
        }
        assertThat(get("trades", "Authorization", basic("alpha:" + passwords.generate("alpha")))
                        .statusCode())
                .isEqualTo(401);
    }

    @Test
    void withNoLoginItTakesAKeyThatWorksOnce() throws Exception {
        HttpClient stranger = HttpClient.newHttpClient();
        for (String route : ROUTES) {
            assertThat(statusOf(stranger, url() + "/api/" + route)).as(route).isEqualTo(403);
        }
        assertThat(statusOf(stranger, url() + "/?key=")).isEqualTo(403);

        String printed = server.url();
        assertThat(List.of(statusOf(stranger, printed), statusOf(stranger, printed)))
                .containsExactly(200, 403);
        assertThat(statusOf(http, printed)).as("a browser that is in already").isEqualTo(200);
    }

    private static int statusOf(HttpClient client, String url) throws Exception {
        return client.send(HttpRequest.newBuilder(URI.create(url)).build(), HttpResponse.BodyHandlers.discarding())
                .statusCode();
    }

    private static String basic(String login) {
        return "Basic " + Base64.getEncoder().encodeToString(login.getBytes(UTF_8));
    }

    private JsonNode json(String path) throws Exception {
        HttpResponse<String> answer = get(path);
        assertThat(answer.statusCode()).as(answer.body()).isEqualTo(200);
        return new ObjectMapper().readTree(answer.body());
    }

    private HttpResponse<String> get(String path, String... headers) throws Exception {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url() + "/api/" + path));
        return http.send(
                (headers.length == 0 ? request : request.headers(headers)).build(),
                HttpResponse.BodyHandlers.ofString());
    }
}
