package org.breakwater.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.zip.CRC32C;
import org.breakwater.credentials.Passwords;
import org.breakwater.engine.messages.Times;
import org.breakwater.journal.Day;
import org.breakwater.journal.Log;
import org.breakwater.journal.LogReader;
import org.breakwater.ports.fix.FixTrader;
import org.breakwater.ports.otto.OttoPortTest;
import org.breakwater.ports.soup.RawSoup;
import org.breakwater.replay.Verifier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Real processes and real clients. {@code -Dfailovers=20} sets how often the leader is killed. */
@Tag("slow")
class ClusterIT {
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Map<String, String> passwords = new HashMap<>();
    private final Witnesses witnesses = new Witnesses(passwords);

    @TempDir
    Path folder;

    Cluster cluster;
    FixTrader blocked;
    String revokedToken;
    Jar.Running leader;

    @Test
    @Timeout(value = 1, unit = TimeUnit.HOURS)
    void nothingAcknowledgedIsLostOrDoubledWhenLeadersDieFreezeOrLoseTheirMajority() throws Exception {
        LocalTime now = LocalTime.now(Times.ZONE);
        assumeTrue(now.isBefore(LocalTime.of(23, 45)), "the clients do not follow a roll");
        try (Cluster three = new Cluster(Jar.init(folder))) {
            cluster = three;
            for (String name : List.of("AFIX", "BFIX", "BOTTO", "MSQF")) {
                passwords.put(name, Passwords.beside(cluster.config).generate(name));
            }
            cluster.start(1, 2, 3);
            leader = cluster.awaitLeader();
            followersPointToTheLeader();
            pullTheKillSwitch();
            revokeATokenThatAnotherNodeStillHas();

            for (int i = 0; i < Integer.getInteger("failovers", 1); i++) {
                killTheLeader();
            }
            freezeTheLeader();
            loseTheMajority();
            List<Future<?>> clients = trade();
            assertThat(cluster.terminate(cluster.leader)).as(cluster::logs).isZero();
            finish(clients);

            journalsAreEqual();
        } finally {
            threads.shutdownNow();
        }
    }

    @Test
    @Tag("long")
    void aLongTimeoutIsWaitedOut() throws Exception {
        try (Cluster three = new Cluster(Jar.init(folder))) {
            Files.writeString(three.config, "  timeout: 30s\n", StandardOpenOption.APPEND);
            three.start(1, 2, 3);
            three.awaitCalm().signal("STOP");

            // Aeron's own patience with a connection is ten seconds.
            Thread.sleep(15_000);

            for (int follower : three.followers()) {
                assertThat(three.get(follower, "/health")).startsWith("200");
            }
        }
    }

    @Test
    void aWrongClusterSectionIsNamed() throws Exception {
        Path config = Jar.init(folder);
        String file = Files.readString(config);
        Jar.run("check", config, "--node", 1).assertMistake("has no cluster section");
        Map<String, String> mistakes = Map.of(
                "1: {address: 9500}, 2: {address: 9510}", "three or five nodes, and this has 2; an even count",
                "1: {address: 9500}, 2: {address: 9510}, 3: {address: 9500}", "is repeated: node 1 has it too",
                "1: {address: 9500}, 2: {address: 9502}, 3: {address: 9520}", "overlaps node 1's",
                "1: {address: 9500, listen: {fix: 9001}}, 2: {address: 9510, listen: {fix: 9001}}, 3: {address: 9520}",
                        "which node 1 uses already",
                "1: {address: 9500}, 2: {address: '[::1]:9510'}, 3: {address: 9520}", "all on IPv4 or all on IPv6",
                "1: {address: '[fe80::1]:9500'}", "link-local",
                "1: {address: 9500}, 2: {address: '192.0.2.2:9500'}, 3: {address: 9520}", "only one is on loopback",
                "1: {address: 9500}, 2: {address: 9510}, 3: {address: 9520}",
                        "node 4 is not listed in the cluster section, which has 1, 2, 3");
        for (Map.Entry<String, String> mistake : mistakes.entrySet()) {
            Files.writeString(config, file + "\ncluster: {nodes: {" + mistake.getKey() + "}}\n");
            Jar.run("check", config, "--node", 4).assertMistake(mistake.getValue());
        }
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Files.writeString(
                    config,
                    file + "\ncluster: {nodes: {1: {address: 9500, listen: {fix: " + taken.getLocalPort()
                            + "}}, 2: {address: 9510}, 3: {address: 9520}}}\n");
            Jar.run("run", "--config", config, "--data", folder.resolve("data"), "--node", 1)
                    .assertMistake("fix cannot listen");
        }
    }

    private void followersPointToTheLeader() throws Exception {
        int follower = cluster.followers()[0];
        cluster.awaitFollowing(follower);
        String url = "http://127.0.0.1:" + cluster.consolePorts.get(cluster.leader) + "/";

        assertThat(cluster.get(follower, "/")).contains("href=\"" + url + "\"");
        assertThat(cluster.get(follower, "/api/market")).startsWith("503").contains(url);
        assertThat(cluster.get(follower, "/health")).startsWith("200").contains("\"role\":\"follower\"", "lagBytes");
        assertThat(cluster.get(follower, "/metrics"))
                .contains("breakwater_cluster_role{role=\"follower\"} 1.0", "breakwater_cluster_lag_bytes");
        assertThat(cluster.get(cluster.leader, "/health")).startsWith("200").contains("\"role\":\"leader\"");
    }

    /**
     * The nodes share one passwords file here, so putting it back stands for a copy that was never brought up to date.
     */
    private void revokeATokenThatAnotherNodeStillHas() throws Exception {
        Passwords file = Passwords.beside(cluster.config);
        revokedToken = file.tokens().issue("ops", "operator", "job");
        assertThat(statusWithTheToken()).isEqualTo(200);
        byte[] stale = Files.readAllBytes(file.file());
        file.tokens().revoke("ops", "job");
        String fingerprint = file.ended().get(0);
        Jar.await(() -> Jar.run("dump", cluster.data(cluster.leader), "--kind", "reload")
                .out()
                .contains(fingerprint));
        Files.write(file.file(), stale);
    }

    private int statusWithTheToken() throws Exception {
        URI me = URI.create("http://127.0.0.1:" + cluster.consolePorts.get(cluster.leader) + "/api/me");
        return HttpClient.newHttpClient()
                .send(
                        HttpRequest.newBuilder(me)
                                .header("Authorization", "Bearer " + revokedToken)
                                .build(),
                        HttpResponse.BodyHandlers.discarding())
                .statusCode();
    }

    private void pullTheKillSwitch() throws IOException {
        blocked = new FixTrader("AFIX", "ISE", passwords.get("AFIX"));
        try (FixTrader alpha = blocked.logOn(leader.address("fix"))) {
            alpha.send("35=UDA|1770=K1|1772=1|1324=D|1671=1|1691=ALFA|1693=59");
            alpha.expect("35=UDB|1882=0");
        }
    }

    private void killTheLeader() throws Exception {
        List<Future<?>> clients = trade();
        int dead = cluster.leader;
        cluster.kill(dead);
        finish(clients);
        awaitNextLeader();
        cluster.start(dead);
        cluster.awaitFollowing(dead);
        leader = cluster.awaitCalm();
    }

    /** Its clients go on sending into its sockets, and whatever it answers on waking counts as acknowledged. */
    private void freezeTheLeader() throws Exception {
        List<Future<?>> clients = trade();
        Jar.Running frozen = leader;
        int number = cluster.leader;
        frozen.signal("STOP");
        Future<?> thaw = CompletableFuture.runAsync(() -> {}, CompletableFuture.delayedExecutor(11, TimeUnit.SECONDS));
        awaitNextLeader();
        // Longer than the ten seconds after which Aeron's parts would usually give each other up.
        thaw.get();
        frozen.signal("CONT");
        finish(clients);
        cluster.awaitFollowing(number);
        leader = cluster.awaitCalm();
    }

    private void loseTheMajority() throws Exception {
        int[] followers = cluster.followers();
        InetSocketAddress otto = leader.address("otto");
        try (RawSoup member = new RawSoup(otto).logIn("BOTTO", passwords.get("BOTTO"), 0, "")) {
            IntStream.of(followers).forEach(cluster::kill);
            member.send(49, OttoPortTest.SHORT_ORDER + "37u2=1 39a1=I 9a16=o-alone");
            assertThat(member.next()).as("an answer before the hang-up").isNull();
        }
        assertThatThrownBy(() -> new RawSoup(otto).logIn("BOTTO", passwords.get("BOTTO"), 0, ""))
                .isInstanceOf(IOException.class);
        cluster.start(followers[0]);
        awaitNextLeader();
        cluster.start(followers[1]);
        cluster.awaitFollowing(followers[1]);
        leader = cluster.awaitCalm();
    }

    /** ALFA carries on its FIX numbers, and is still blocked. The token is still revoked. */
    private void awaitNextLeader() throws Exception {
        leader = cluster.awaitLeader();
        assertThat(statusWithTheToken()).isEqualTo(401);
        try (FixTrader alpha = blocked.logOn(leader.address("fix"))) {
            alpha.order("b" + alpha.nextOut, 1, 1, "1.00");
            assertThat(alpha.expect("35=8|150=8").get(58)).startsWith("killed");
        }
    }

    private List<Future<?>> trade() throws InterruptedException {
        List<Future<?>> clients = witnesses.trade(leader, threads, "today", false);
        while (!witnesses.allAreTrading() && clients.stream().noneMatch(Future::isDone)) {
            Thread.sleep(5);
        }
        Thread.sleep(ThreadLocalRandom.current().nextInt(300));
        return clients;
    }

    private static void finish(List<Future<?>> clients) throws Exception {
        for (Future<?> client : clients) {
            client.get();
        }
    }

    private void journalsAreEqual() throws Exception {
        int first = cluster.leader;
        cluster.awaitLeader();
        cluster.start(first);
        cluster.awaitFollowing(first);
        for (int looks = 0;
                IntStream.of(1, 2, 3).mapToObj(this::entriesOf).distinct().count() > 1;
                looks++) {
            assertThat(looks).as("looks at journals that differ").isLessThan(40);
            Thread.sleep(500);
        }
        cluster.close();
        for (int node = 1; node <= 3; node++) {
            assertThat(Verifier.verify(Day.findIn(cluster.data(node)).get(0), done -> {})
                            .difference())
                    .isEmpty();
        }
        System.out.println(witnesses.compareWith(Day.findIn(cluster.data(first))));
        assertThat(cluster.logs()).doesNotContain("\tat ");
    }

    /** A checksum of every input and every event, each with its number and stamp. */
    private long entriesOf(int node) {
        Day day = Day.findIn(cluster.data(node)).get(0);
        CRC32C crc = new CRC32C();
        for (Log log : List.of(day.inputs(), day.events())) {
            try (LogReader entry = log.readFrom(1)) {
                while (entry.next()) {
                    crc.update((entry.sequence() + " " + entry.timeNanos()).getBytes(US_ASCII));
                    crc.update(entry.bytes(), entry.offset(), entry.length());
                }
            }
        }
        return crc.getValue();
    }
}
