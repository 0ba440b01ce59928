package org.breakwater.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.breakwater.credentials.Passwords;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Times;
import org.breakwater.journal.Day;
import org.breakwater.ports.LiveExchange;
import org.breakwater.ports.Table;
import org.breakwater.ports.fix.FixTrader;
import org.breakwater.ports.sqf.SqfClient;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The trade-range filing's Example 1, between two exchange processes. The second hosts all three away markets. */
@Tag("slow")
class AwayLinkIT {
    private static final List<String> MARKETS = List.of("BATS", "CBOE", "MIAX");
    private static final String CLASSES = "classes: {XYZ: {ticks: non-penny, series: [XYZ300118C00100000]}}\n";

    @TempDir
    Path folder;

    private final Deque<AutoCloseable> open = new ArrayDeque<>();
    private final Map<String, SqfClient> makers = new HashMap<>();
    private final Map<String, Integer> feeds = new HashMap<>();
    private Jar.Running away;
    private Jar.Running home;

    @BeforeEach
    void startAway() throws Exception {
        StringBuilder awayFile = new StringBuilder(
                CLASSES
                        + "listen: {fix: 0, sqf: 0}\nvenues: {BATS: {rulebook: nom}, CBOE: {rulebook: nom}, MIAX: {rulebook: nom}}\n");

        StringJoiner feedsSection = new StringJoiner(", ", "feeds: {", "}\n");
        StringJoiner ports = new StringJoiner(", ", "ports: {", "}");
        for (String market : MARKETS) {
            try (DatagramSocket free = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
                feeds.put(market, free.getLocalPort());
            }
            feedsSection.add(market + ": {top: {to: " + feeds.get(market) + ", requests: 0}}");
            ports.add(
                    "R%1$s: {protocol: fix, venue: %1$s, identifiers: [ISE]}, Q%1$s: {protocol: sqf, venue: %1$s, identifiers: [MM]}"
                            .formatted(market));
        }
        awayFile.append(feedsSection)
                .append("members: {ALL: {mnemonics: {ISE: [BATS, CBOE, MIAX]}, badges: {MM: [BATS, CBOE, MIAX]}, "
                        + ports + "}}");
        Passwords awayPasswords = Passwords.beside(Files.writeString(folder.resolve("away.yaml"), awayFile));
        away = start("away");

        StringJoiner links = new StringJoiner(", ", "links: {", "}\n");
        for (String market : MARKETS) {
            Files.writeString(folder.resolve(market), awayPasswords.generate("R" + market));
            links.add("%1$s: {feed: %2$d, requests: %3$d, fix: %4$d, port: R%1$s, venue: %1$s, passwordFile: %1$s}"
                    .formatted(
                            market,
                            feeds.get(market),
                            away.address(market + ".top").getPort(),
                            away.address("fix").getPort()));
            makers.put(
                    market,
                    new SqfClient(
                            away.address("sqf"),
                            "Q" + market,
                            awayPasswords.generate("Q" + market),
                            "MM",
                            Duration.ofSeconds(90),
                            message -> {}));
        }
        Files.writeString(folder.resolve("home.yaml"), CLASSES + links + """
                listen: {fix: 0, console: 0}
                users: {ops: {role: operator}}
                venues: {ISE: {rulebook: ise, flash: 1s, tradeRange: {non-penny: 0.15}}}
                awayMarkets: [BATS, CBOE, MIAX]
                members: {ALPHA: {mnemonics: {ALFA: [ISE]}, ports: {AFIX: {protocol: fix, venue: ISE, identifiers: [ALFA]}}}}
                """);
        quote("BATS", 90, 10, 100);
        quote("CBOE", 90, 25, 105);
        quote("MIAX", 85, 25, 115);
    }

    private void startHome() throws IOException {
        home = start("home");
        awaitQuotes("home");
    }

    private void awaitQuotes(String exchange) {
        for (String market : MARKETS) {
            await(exchange, "awayQuote: { market: " + market + ", series: XYZ300118C00100000, bid", 1);
        }
    }

    @AfterEach
    void stop() throws Exception {
        while (!open.isEmpty()) {
            open.pop().close();
        }
    }

    @Test
    void example1RunsLiveAndBothJournalsVerify() throws Exception {
        startHome();
        FixTrader alpha = logOn();
        alpha.order("s", 2, 50, "1.20");
        alpha.order("b", 1, 200, "1.20");
        alpha.expect("150=0|11=s");
        alpha.expect("150=0|11=b");
        quote("CBOE", 90, 25, 95);

        alpha.expect("150=6|11=b|151=50|58=trade-range");
        assertThat(Stream.of(alpha.expect("150=1|32=25"), alpha.expect("150=1|32=25"))
                        .map(fill -> fill.get(30) + " " + fill.get(31)))
                .containsExactlyInAnyOrder("C 0.95", "Z 1.00");
        alpha.expect("150=4|14=50");
        assertThat(journal("home"))
                .anyMatch(line ->
                        line.endsWith("qty: 150, reason: trade-range, away: 50, reference: 0.95, rangeLimit: 1.10 }"));
        assertThat(journal("away"))
                .filteredOn(line -> line.startsWith("order"))
                .hasSize(2)
                .allMatch(line -> line.contains("tif: ioc") && line.contains("iso: true"));
        assertThat(home.terminate()).isZero();
        Jar.run("verify", folder.resolve("home")).assertFine();
        Jar.run("verify", folder.resolve("away")).assertFine();
    }

    @Test
    void aPieceGoesOutOnceAcrossACrashAndAnOperatorCanSettleOneThatIsNeverAnswered() throws Exception {
        startHome();
        FixTrader alpha = logOn();
        away.signal("STOP");
        alpha.order("b1", 1, 5, "1.00", "9303=1");
        await("home", "routed: { route: 1", 1);
        home.close();
        away.signal("CONT");
        home = start("home");
        await("home", "filledAway: { route: 1", 1);
        await(
                "home",
                "awayQuote: { market: BATS, series: XYZ300118C00100000, bid: 0.90, bidQty: 10, ask: 1.00, askQty: 20",
                1);
        assertThat(journal("away")).filteredOn(line -> line.startsWith("order")).hasSize(1);

        alpha = logOn();
        away.signal("STOP");
        alpha.order("b2", 1, 5, "1.00", "9303=1");
        await("home", "routed: { route: 2", 1);
        away.close();
        await("home", "awayMarketDown: { market: BATS", 3);
        Path data = folder.resolve("home");
        Passwords.beside(folder.resolve("home.yaml")).set("ops", "operator", "secret");
        assertThat(home.ctl("show routes").assertFine().out()).hasLineCount(1).contains("\"route\":2", "\"qty\":5");
        assertThat(home.ctl("settle --route 2 --filled 2").assertFine().out())
                .contains("filledAway", "\"qty\":3,\"reason\":\"ioc\"");
        Jar.run("verify", data).assertFine();
    }

    @Test
    @Tag("long")
    void aPieceGoesOutOnceAcrossAChangeOfLeader() throws Exception {
        Cluster cluster = new Cluster(folder.resolve("home.yaml"));
        open.push(cluster);
        cluster.start(1, 2, 3);
        home = cluster.awaitLeader();
        awaitQuotes("node-" + cluster.leader);
        FixTrader alpha = logOn();
        away.signal("STOP");
        alpha.order("b1", 1, 5, "1.00", "9303=1");
        alpha.expect("150=0|11=b1");
        await("node-" + cluster.leader, "routed: { route: 1", 1);

        cluster.kill(cluster.leader);
        away.signal("CONT");
        cluster.awaitLeader();

        await("node-" + cluster.leader, "filledAway: { route: 1", 1);
        assertThat(journal("away")).filteredOn(line -> line.startsWith("order")).hasSize(1);
    }

    @Test
    void aStrangersPacketIsIgnored() throws Exception {
        startHome();
        byte[] stray = Table.bytes(
                20, "0a10=" + Day.findIn(folder.resolve("away")).get(0).name() + " 10u8=1 18u2=65535");
        try (DatagramSocket socket = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
            socket.send(new DatagramPacket(stray, stray.length, InetAddress.getLoopbackAddress(), feeds.get("BATS")));
        }
        quote("BATS", 80, 7, 100);

        await("home", "awayQuote: { market: BATS, series: XYZ300118C00100000, bid: 0.80", 1);
        assertThat(journal("home"))
                .as("the feed's session did not end")
                .filteredOn(line -> line.startsWith("awayMarketDown: { market: BATS"))
                .hasSize(1);
    }

    private Jar.Running start(String name) throws IOException {
        Jar.Running running = Jar.start(folder.resolve(name + ".yaml"), folder.resolve(name));
        open.push(running);
        return running;
    }

    private FixTrader logOn() throws IOException {
        FixTrader alpha = new FixTrader(
                "AFIX", "ISE", Passwords.beside(folder.resolve("home.yaml")).generate("AFIX"));
        open.push(alpha);
        alpha.connect(home.address("fix"), "108=30|141=Y").expect("35=A");
        return alpha;
    }

    private void quote(String market, long bid, int bidQty, long ask) throws IOException {
        makers.get(market).quote(List.of(new SqfClient.Quote(1, bid * Price.CENT, bidQty, ask * Price.CENT, 25)));
    }

    private void await(String exchange, String start, int times) {
        for (int attempt = 0;
                attempt < 300
                        && journal(exchange).stream()
                                        .filter(line -> line.startsWith(start))
                                        .count()
                                < times;
                attempt++) {
            LockSupport.parkNanos(100 * Times.MILLISECOND);
        }
        assertThat(journal(exchange))
                .filteredOn(line -> line.startsWith(start))
                .as(start)
                .hasSizeGreaterThanOrEqualTo(times);
    }

    private List<String> journal(String exchange) {
        return LiveExchange.linesOf(Day.findIn(folder.resolve(exchange)).get(0)).stream()
                .map(line -> line.replaceFirst("^> ", ""))
                .toList();
    }
}
