package org.breakwater.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import java.io.File;
import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.breakwater.ports.fix.FixTrader;
import org.breakwater.ports.otto.OttoPortTest;
import org.breakwater.ports.soup.RawSoup;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;

@Tag("slow")
class MonitoringIT {
    private static final Path ALERTS = Path.of("alerts.yml");

    @TempDir
    Path folder;

    @Test
    @Execution(CONCURRENT)
    void eachAlertFiresWhenItShouldAndIsInTheRunbook() throws Exception {
        promtool("", "test", "rules", "src/test/alerts-test.yml");
        assertThat(matches("alert: (\\w+)")).isNotEmpty().allSatisfy(alert -> {
            assertThat(Path.of("src/test/alerts-test.yml")).content().contains(alert);
            assertThat(Path.of("../../docs/runbook.md")).content().contains(alert);
        });
    }

    @Test
    @Execution(CONCURRENT)
    void whatTheAlertsReadIsServed() throws Exception {
        Path config = Jar.init(folder, "BFIX");
        Files.writeString(folder.resolve("bats.secret"), "secret");
        try (DatagramSocket subscriber = new DatagramSocket(0, InetAddress.getLoopbackAddress());
                ServerSocket silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Files.writeString(
                    config, """
                    feeds: {ISE: {top: {to: [%d], requests: 0}}}
                    links: {BATS: {feed: %d, requests: %1$d, fix: %2$d, port: ROUTER, venue: BATS, passwordFile: bats.secret}}
                    """.formatted(subscriber.getLocalPort(), silent.getLocalPort()), StandardOpenOption.APPEND);
            try (Jar.Running exchange = Jar.start(config, folder.resolve("data"));
                    FixTrader bravo = new FixTrader("BFIX", "ISE", "secret").logOn(exchange.address("fix"))) {
                for (int i = 0; i < 3; i++) {
                    bravo.order("b" + i, 1, 1, "1.00");
                    bravo.expect("150=0");
                }
                Jar.await(() -> exchange.get("/metrics").contains("breakwater_order_latency_seconds_count 3"));

                String metrics = exchange.get("/metrics");
                assertThat(metrics)
                        .contains(
                                "breakwater_link_up{market=\"BATS\"} 0.0",
                                "breakwater_link_lag_seconds{market=\"BATS\"}",
                                "breakwater_feed_lag_messages{feed=\"ISE.top\"}")
                        .contains(matches("(breakwater_(?!cluster)\\w+)"));
                promtool(metrics, "check", "metrics");
            }
        }
    }

    /** A heap that is just large enough to start in is filled by orders that rest. */
    @Test
    @Execution(CONCURRENT)
    void aFullHeapEndsTheProcessWith70() throws Exception {
        Path config = Jar.init(folder, "BOTTO");
        Path log = folder.resolve("log");
        try (Jar.Running exchange = Jar.start(
                        Jar.running(config, folder.resolve("data"), "-Xmx56m").redirectError(log.toFile()));
                RawSoup member = new RawSoup(exchange.address("otto")).logIn("BOTTO", "secret", 0, "")) {
            assertThatThrownBy(() -> {
                        for (int i = 0; i < 900_000; i++) {
                            member.send(49, OttoPortTest.SHORT_ORDER + "9a16=" + i);
                            if (i > 2_000) {
                                member.next();
                            }
                        }
                    })
                    .isInstanceOf(IOException.class);

            assertThat(exchange.process().waitFor(60, TimeUnit.SECONDS)).isTrue();
            assertThat(exchange.process().exitValue()).isEqualTo(70);
            assertThat(log).content().contains("OutOfMemoryError");
        }
    }

    private static List<String> matches(String pattern) throws IOException {
        return Pattern.compile(pattern)
                .matcher(Files.readString(ALERTS))
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    private static void promtool(String input, String... arguments) throws Exception {
        Path tool = Jar.need(
                "promtool",
                Stream.of(System.getenv("PATH").split(File.pathSeparator, -1)).map(each -> Path.of(each, "promtool")));
        Jar.finish(
                        new ProcessBuilder(Stream.concat(Stream.of(tool.toString()), Stream.of(arguments))
                                .toList()),
                        input)
                .assertFine();
    }
}
