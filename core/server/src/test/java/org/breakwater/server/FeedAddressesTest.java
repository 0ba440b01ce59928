package org.breakwater.server;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import org.breakwater.replay.config.ExchangeFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FeedAddressesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        feeds: {ISE: {top: {to: [9101, '[::1]:9101'], requests: 0}}}                     | the feed ISE.top
        feeds: {ISE: {top: {to: 9101, requests: '[::1]:0'}}}                             | the feed ISE.top
        links: {BATS: {feed: '[::1]:9201', requests: 9202, fix: 9203}}                   | the link BATS
        links: {BATS: {feed: 9201, from: ['::1'], requests: 9202, fix: 9203}}            | the link BATS
        """)
    void addressesOfTwoFamiliesAreRefusedByName(String section, String name) throws IOException {
        Path config = Files.writeString(
                folder.resolve("exchange.yaml"), RunningFile.FILE + "awayMarkets: [BATS]\n" + section);
        assertThatThrownBy(() -> RunSettings.of(ExchangeFile.read(config)))
                .hasMessageContainingAll(name, "both as IPv4 or both as IPv6");
    }

    /** Linux refuses a broadcast, even on loopback, from a socket that has not asked to make them. */
    @Test
    void aFeedWhosePacketsAreRefusedIsNotCalledHealthy() throws Exception {
        try (RunningFile run = new RunningFile(folder);
                DatagramSocket subscriber = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
            run.edit(
                    "listen:",
                    "feeds: {ISE: {top: {to: ['127.255.255.255:%1$d', %1$d], requests: 0}, trade: {to: %1$d, requests: 0}}}\n"
                                    .formatted(subscriber.getLocalPort())
                            + "$0");
            run.restart(false);
            while (get(run, "/health").statusCode() == 200) {
                Thread.sleep(10);
            }
            assertThat(get(run, "/health").body())
                    .contains("\"status\":\"degraded\"", "\"failingFeeds\":[\"ISE.top\"]");
            assertThat(get(run, "/metrics").body())
                    .contains("breakwater_feed_up{feed=\"ISE.top\"} 0", "breakwater_feed_up{feed=\"ISE.trade\"} 1");
        }
    }

    private static HttpResponse<String> get(RunningFile run, String path) throws Exception {
        URI uri = URI.create("http://"
                + Addresses.format(requireNonNull(run.server().addresses().get("console"))) + path);
        return HttpClient.newHttpClient()
                .send(HttpRequest.newBuilder(uri).build(), HttpResponse.BodyHandlers.ofString());
    }
}
