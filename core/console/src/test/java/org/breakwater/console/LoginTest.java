package org.breakwater.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.Authenticator;
import java.net.InetAddress;
import java.net.PasswordAuthentication;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.breakwater.console.web.WebServer;
import org.breakwater.credentials.Tokens;
import org.breakwater.engine.messages.Times;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LoginTest extends ConsoleTest {
    private static final String KILL = "{\"venue\":\"ISE\",\"identifiers\":[\"ALFA\"],\"orders\":true}";

    @Test
    void aBrowsersCommandNeedsItsTokenAndItsCookieEndsAtLogout() throws Exception {
        LiveConsole.Answer login = live.logIn("alpha", live.secrets.get("alpha"));
        assertThat(login.headers().allValues("Set-Cookie"))
                .hasSize(2)
                .allSatisfy(cookie -> assertThat(cookie).contains("HttpOnly", "SameSite=Strict"));
        assertThat(login.headers().firstValue("Content-Security-Policy").orElseThrow())
                .contains("default-src 'none'")
                .doesNotContain("unsafe");
        String cookie = cookie(login, "breakwater=");
        String token = live.send("/api/me", null, "Cookie", cookie)
                .json()
                .get("csrfToken")
                .asText();

        assertThat(live.send("/api/kill", KILL, "Cookie", cookie, "Content-Type", "application/json")
                        .status())
                .isEqualTo(403);
        assertThat(live.send("/api/kill", KILL, "Cookie", cookie, "Content-Type", "text/plain", "X-CSRF-Token", token)
                        .status())
                .isEqualTo(415);
        assertThat(live.view("ops", "blocks").get("blocks")).isEmpty();
        assertThat(live.send(
                                "/api/kill",
                                KILL,
                                "Cookie",
                                cookie,
                                "Content-Type",
                                "application/json",
                                "X-CSRF-Token",
                                token)
                        .status())
                .isEqualTo(200);

        live.send("/api/logout", "{}", "Cookie", cookie, "X-CSRF-Token", token).json();
        assertThat(live.send("/api/me", null, "Cookie", cookie).status()).isEqualTo(401);
    }

    @Test
    void anotherSiteCannotLogABrowserInAndAPortsPasswordAdmitsNobody() throws Exception {
        assertThat(live.logIn("alpha", live.secrets.get("alpha"), "Origin", "http://elsewhere.test")
                        .status())
                .isEqualTo(403);
        assertThat(live.logIn("AFIX", live.passwords.generate("AFIX")).status()).isEqualTo(401);
        assertThat(live.send("/api/me", null, "Authorization", "Basic !!").status())
                .isEqualTo(401);
    }

    @ParameterizedTest
    @CsvSource({
        "Sec-Fetch-Site, same-origin, 303",
        "Sec-Fetch-Site, same-site, 403",
        "Sec-Fetch-Site, cross-site, 403",
        "X-Requested-With, fetch, 303",
        "X-Forwarded-Host, exchange.test, 303",
        "X-Forwarded-Host, other.test, 403"
    })
    void behindAProxyOnlyTheConsolesOwnPageCanLogIn(String header, String value, int status) throws Exception {
        LiveConsole.Answer login =
                live.logIn("alpha", live.secrets.get("alpha"), "Origin", "https://exchange.test", header, value);
        assertThat(login.status()).isEqualTo(status);
        assertThat(login.headers().allValues("Set-Cookie"))
                .hasSize(status == 303 ? 2 : 0)
                .allMatch(cookie -> cookie.contains("Secure"));
    }

    @Test
    void killsThatAreSentTogetherAreAllCarriedOut() throws Exception {
        ExecutorService senders = Executors.newFixedThreadPool(40);
        List<Callable<Integer>> kills = Collections.nCopies(
                40, () -> live.call("alpha", "/api/kill", KILL).status());
        for (Future<Integer> status : senders.invokeAll(kills)) {
            assertThat(status.get()).isEqualTo(200);
        }
        senders.shutdown();
    }

    @Test
    void aNewPasswordEndsThatUsersLoginsAndNobodyElses() throws Exception {
        String alpha = cookie(live.logIn("alpha", live.secrets.get("alpha")), "breakwater=");
        String bravo = cookie(live.logIn("bravo", live.secrets.get("bravo")), "breakwater=");

        live.passwords.generate("alpha");

        assertThat(live.send("/api/me", null, "Cookie", alpha).status()).isEqualTo(401);
        assertThat(live.send("/api/me", null, "Cookie", bravo).status()).isEqualTo(200);
    }

    @Test
    void aTokenActsAsItsUserUntilItIsRevokedOrReplaced() throws Exception {
        Tokens tokens = live.passwords.tokens();
        String replaced = tokens.issue("alpha", "member ALPHA", "monitor");
        String token = tokens.issue("alpha", "member ALPHA", "monitor");

        assertThat(live.send("/api/kill", KILL, "Authorization", "Bearer " + token, "Content-Type", "application/json")
                        .status())
                .isEqualTo(200);
        assertThat(live.view("ops", "trail").at("/trail/0/who").asText()).isEqualTo("alpha");
        assertThat(statusWith(LiveConsole.basic("alpha", token))).isEqualTo(200);
        assertThat(statusWith(LiveConsole.basic("ops", token))).isEqualTo(401);
        assertThat(statusWith("Bearer " + replaced)).isEqualTo(401);
        assertThat(statusWith("Bearer " + tokens.issue("AFIX", "", "not-a-user")))
                .isEqualTo(401);
        assertThat(live.passwords.file()).content().doesNotContain(token);

        tokens.revoke("alpha", "monitor");
        assertThat(statusWith("Bearer " + token)).isEqualTo(401);
    }

    @Test
    void onlyAnOperatorsTokenIsShownEachMembersShareOfTheEngine() throws Exception {
        Tokens tokens = live.passwords.tokens();
        String members = "Bearer " + tokens.issue("alpha", "member ALPHA", "monitor");
        String operators = "Bearer " + tokens.issue("ops", "operator", "monitor");
        live.quote();

        assertThat(live.send("/metrics", null, "Authorization", operators).body())
                .contains("breakwater_member_engine_seconds_total{member=\"MAKER\"}", "breakwater_inputs_total");
        for (String other : List.of(members, "Bearer wrong")) {
            assertThat(live.send("/metrics", null, "Authorization", other).body())
                    .contains("breakwater_members_over_share")
                    .doesNotContain("MAKER");
        }
    }

    @Test
    void aProgramThatWaitsToBeAskedForItsPasswordIsAskedAndAPageIsNot() throws Exception {
        HttpClient waits = HttpClient.newBuilder()
                .authenticator(new Authenticator() {
                    @Override
                    protected PasswordAuthentication getPasswordAuthentication() {
                        return new PasswordAuthentication(
                                "ops", live.secrets.get("ops").toCharArray());
                    }
                })
                .build();

        assertThat(waits.send(
                                HttpRequest.newBuilder(URI.create(live.url() + "/api/me"))
                                        .build(),
                                HttpResponse.BodyHandlers.ofString())
                        .body())
                .contains("operator");
        assertThat(live.send("/api/me", null, "X-Requested-With", "fetch")
                        .headers()
                        .allValues("WWW-Authenticate"))
                .containsExactly("Breakwater");
    }

    @Test
    void guessingIsThrottledAndLocksNobodyOut() throws Exception {
        String browser = cookie(live.logIn("alpha", live.secrets.get("alpha")), "breakwater-browser=");
        live.console.close();
        live.serve(0);
        ExecutorService guessers = Executors.newFixedThreadPool(8);
        CountDownLatch refused = new CountDownLatch(1);
        AtomicBoolean guessing = new AtomicBoolean(true);
        for (int i = 0; i < 8; i++) {
            var unused = guessers.submit(() -> {
                while (guessing.get()) {
                    if (live.logIn("alpha", "guess" + System.nanoTime()).status() == 429) {
                        refused.countDown();
                        LockSupport.parkNanos(Times.MILLISECOND);
                    }
                }
                return null;
            });
        }
        refused.await();

        assertThat(live.logIn("alpha", live.secrets.get("alpha"), "Cookie", browser)
                        .status())
                .as("a browser it has used")
                .isEqualTo(303);
        assertThat(live.logIn("bravo", live.secrets.get("bravo")).status())
                .as("another user")
                .isEqualTo(303);
        assertThat(live.command("alpha", "kill", KILL))
                .as("a program at the guesser's address")
                .hasSize(2);
        guessing.set(false);
        guessers.shutdown();
        assertThat(guessers.awaitTermination(60, TimeUnit.SECONDS)).isTrue();
        assertThat(live.logIn("alpha", live.secrets.get("alpha")).status())
                .as("any browser, afterwards")
                .isEqualTo(303);
    }

    @Test
    void aLargeBodyIsRefusedAndBodiesThatNeverEndHoldUpNobody() throws Exception {
        assertThat(live.call("ops", "/api/reentry", "{'caller':'" + "x".repeat(WebServer.MAX_BODY_BYTES) + "'}")
                        .status())
                .isEqualTo(413);
        List<Socket> slow = new ArrayList<>();
        for (int i = 0; i < 300; i++) {
            slow.add(new Socket(
                    InetAddress.getLoopbackAddress(), live.console.address().getPort()));
            slow.get(i)
                    .getOutputStream()
                    .write("POST / HTTP/1.1\r\nHost: x\r\nContent-Length: 99\r\n\r\nuser=".getBytes(UTF_8));
        }
        assertThat(live.command("alpha", "kill", KILL)).hasSize(2);
        for (Socket socket : slow) {
            assertThat(socket.getInputStream().available())
                    .as("answered only once the slow ones had timed out")
                    .isZero();
            socket.close();
        }
    }

    private int statusWith(String authorization) throws Exception {
        return live.send("/api/me", null, "Authorization", authorization).status();
    }

    private static String cookie(LiveConsole.Answer login, String name) {
        return login.headers().allValues("Set-Cookie").stream()
                .filter(cookie -> cookie.startsWith(name))
                .findFirst()
                .orElseThrow()
                .replaceFirst(";.*", "");
    }
}
