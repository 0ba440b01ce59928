package org.breakwater.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import java.io.File;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.zone.ZoneRules;
import java.time.zone.ZoneRulesProvider;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.breakwater.ports.fix.FixTrader;
import org.breakwater.sequencer.SystemClock;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;

/** The exchange's machine has the wrong time, and its members have the right one. */
@Tag("slow")
class ClockIT {
    private static final DateTimeFormatter FIX_TIME =
            DateTimeFormatter.ofPattern("uuuuMMdd-HH:mm:ss.SSS").withZone(ZoneOffset.UTC);

    @TempDir
    Path folder;

    @Test
    @Execution(CONCURRENT)
    void aFastClockIsCorrectedAndTheNextStartIsRefusedUnlessItIsAllowed() throws Exception {
        Path config = Jar.init(folder, "BFIX");
        Path data = folder.resolve("data");
        Path log = folder.resolve("log");
        FakeClock clock = new FakeClock(folder, 600);
        try (FixTrader bravo = new FixTrader("BFIX", "ISE", "secret")) {
            try (Jar.Running exchange =
                    Jar.start(clock.on(Jar.running(config, data).redirectError(log.toFile())))) {
                clock.set(0);
                awaitSkew(exchange::get, 600);
                trades(bravo.logOn(exchange.address("fix")), "b1", 0);
                assertThat(exchange.get("/metrics")).containsPattern("breakwater_clock_skew_seconds (599|600)");
                Jar.await(() -> Files.readString(log).contains("600 s ahead of the system's clock"));
                bravo.close();
                assertThat(exchange.terminate()).isZero();
                bravo.nextOut = bravo.nextIn = 1;
            }

            Jar.run("run", "--config", config, "--data", data).assertMistake("--allow-clock-behind");
            try (Jar.Running exchange = Jar.start(Jar.runningAhead(config, data))) {
                bravo.connect(exchange.address("fix"), "108=30|141=Y").expect("35=A");
                trades(bravo, "b2", 0);
                bravo.send("35=2|7=2|16=2");
                Map<Integer, String> again = bravo.expect("35=8|43=Y");
                assertThat(again.get(122)).isLessThanOrEqualTo(again.get(52));
            }
        }
    }

    @Test
    @Execution(CONCURRENT)
    void aStepInEitherDirectionNeitherEndsASessionNorStopsItsHeartbeats() throws Exception {
        FakeClock clock = new FakeClock(folder, 0);
        try (Jar.Running exchange = Jar.start(clock.on(Jar.running(Jar.init(folder, "BFIX"), folder.resolve("data"))));
                FixTrader bravo = new FixTrader("BFIX", "ISE", "secret")) {
            bravo.connect(exchange.address("fix"), "108=1|20108=30000").expect("35=A");
            for (int step : new int[] {180, -180}) {
                clock.set(step);
                awaitSkew(exchange::get, -step);
                int before = trades(bravo, "b" + step, step);
                Thread.sleep(3_000);
                assertThat(trades(bravo, "c" + step, step))
                        .as("a number that Heartbeats have raised")
                        .isGreaterThan(before + 1);
            }
        }
    }

    @Test
    void aStepStopsNoNodeAndCostsNoElection() throws Exception {
        FakeClock clock = new FakeClock(folder, 0);
        try (Cluster cluster = new Cluster(Jar.init(folder, "BFIX"));
                FixTrader bravo = new FixTrader("BFIX", "ISE", "secret")) {
            cluster.launcher = (node, run) -> clock.on(run);
            cluster.start(1, 2, 3);
            InetSocketAddress fix = cluster.awaitLeader().address("fix");
            for (int node : cluster.followers()) {
                cluster.awaitFollowing(node);
            }
            bravo.logOn(fix);
            for (int step : new int[] {180, -180}) {
                clock.set(step);
                for (int node : List.of(1, 2, 3)) {
                    awaitSkew(path -> cluster.get(node, path), -step);
                }
                trades(bravo, "b" + step, step);
            }
            assertThat(cluster.logs()).doesNotContain("no longer leads", "Aeron has stopped");
        }
    }

    @Test
    @Execution(CONCURRENT)
    void aReaderWithOtherTimeZonesReplaysToTheSameBytes() throws Exception {
        Path scenario = Files.writeString(folder.resolve("zones.yaml"), """
                title: Venues in two zones open and close
                exchange:
                  venues:
                    ISE: {rulebook: ise, schedule: {open: "11:00", close: "16:00"}}
                    LON: {rulebook: ise, schedule: {zone: Europe/London, open: "08:00", close: "16:30"}}
                    ALL: {rulebook: ise}
                  classes: {XYZ: {ticks: penny, series: [XYZ300107C00100000]}}
                steps: [wait: 30h]
                """);
        Jar.run("scenario", scenario, "--data", folder.resolve("data")).assertFine();
        ProcessBuilder verify = Jar.command("verify", folder.resolve("data"));
        List<String> words = new ArrayList<>(verify.command());
        words.set(words.indexOf("-jar"), "-cp");
        words.set(words.indexOf("-cp") + 1, "target/breakwater.jar" + File.pathSeparator + "target/test-classes");
        words.addAll(
                words.indexOf("verify"),
                List.of(
                        "-Djava.time.zone.DefaultZoneRulesProvider=" + OtherZones.class.getName(),
                        Breakwater.class.getName()));

        assertThat(Jar.finish(new ProcessBuilder(words), "").assertFine().out())
                .isEqualTo(Jar.finish(verify, "").out());
    }

    /** It has never heard of London, and puts New York in India. */
    public static final class OtherZones extends ZoneRulesProvider {
        @Override
        protected Set<String> provideZoneIds() {
            return Set.of("America/New_York", "Etc/UTC", "UTC");
        }

        @Override
        protected ZoneRules provideRules(String zone, boolean forCaching) {
            return ZoneOffset.ofHoursMinutes(5, 30).getRules();
        }

        @Override
        protected NavigableMap<String, ZoneRules> provideVersions(String zone) {
            return new TreeMap<>(Map.of("other", provideRules(zone, false)));
        }
    }

    private interface Console {
        String get(String path) throws Exception;
    }

    private static void awaitSkew(Console console, int seconds) throws Exception {
        Jar.await(() -> Math.abs(Double.parseDouble(
                                console.get("/health").replaceAll("(?s).*\"clockSkewSeconds\":([-\\d.]+).*", "$1"))
                        - seconds)
                < 1);
    }

    /** The report is dated by the machine's clock, which is so many seconds fast. Returns its MsgSeqNum. */
    private static int trades(FixTrader member, String id, int fast) throws IOException {
        member.order(id, 1, 1, "1.00");
        Map<Integer, String> report = member.next();
        while (report.get(35).equals("1")) {
            report = member.next();
        }
        assertThat(report).containsEntry(150, "0");

        assertThat(Duration.between(
                                Instant.from(FIX_TIME.parse(report.get(52))),
                                SystemClock.now().plusSeconds(fast))
                        .abs())
                .isLessThan(Duration.ofSeconds(60));
        return Integer.parseInt(report.get(34));
    }
}
