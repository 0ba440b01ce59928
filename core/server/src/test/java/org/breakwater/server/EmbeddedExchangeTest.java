package org.breakwater.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.TimeInForce;
import org.breakwater.journal.JournalException;
import org.breakwater.ports.otto.OttoClient;
import org.breakwater.replay.RecordedDay;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EmbeddedExchangeTest {
    private static final String FILE = """
        venues: {ISE: {rulebook: ise}}
        classes: {XYZ: {ticks: penny, series: [XYZ990116C00100000]}}
        members:
          ALPHA: {mnemonics: {ALFA: [ISE]}, ports: {AOTTO: {protocol: otto, venue: ISE, identifiers: [ALFA]}}}
          BRAVO: {mnemonics: {BRVO: [ISE]}, ports: {BOTTO: {protocol: otto, venue: ISE, identifiers: [BRVO]}}}
        listen: {otto: 9002, console: 8080}
        users: {ops: {role: operator}, alpha: {role: member, of: ALPHA}}
        """;

    @TempDir
    Path folder;

    @Test
    void membersTradeOverItsPortsAndEachDownloadsOnlyItsOwnSide() throws Exception {
        try (EmbeddedExchange exchange = start("data");
                OttoClient alpha = logIn(exchange, "AOTTO", "ALFA");
                OttoClient bravo = logIn(exchange, "BOTTO", "BRVO")) {
            bravo.order("rests", 1, Side.SELL, 9, Price.DOLLAR, TimeInForce.DAY);
            bravo.order("itself", 1, Side.BUY, 2, Price.DOLLAR, TimeInForce.DAY);
            while (!trades(exchange, "ops").contains("itself")) {
                Thread.sleep(10);
            }
            alpha.order("mine", 1, Side.BUY, 5, Price.DOLLAR, TimeInForce.DAY);
            while (!trades(exchange, "ops").contains("mine")) {
                Thread.sleep(10);
            }

            assertThat(trades(exchange, "ops")).hasLineCount(3).contains("ALFA", "BRVO");
            assertThat(trades(exchange, "alpha"))
                    .hasLineCount(2)
                    .contains("1.00,5,,ALPHA,ALFA,AOTTO,mine,,,,,buy")
                    .doesNotContain("BRVO");
        }
        assertThat(RecordedDay.in(folder.resolve("data")))
                .allMatch(day -> day.verify().difference().isEmpty());
        assertThat(folder.resolve("exchange.passwords")).doesNotExist();
    }

    @Test
    void twoRunSideBySideAndAMistakeIsNamed() throws Exception {
        try (EmbeddedExchange one = start("one");
                EmbeddedExchange other = start("other")) {
            assertThat(one.address("otto")).isNotEqualTo(other.address("otto"));
            assertThat(one.password("ops")).isEqualTo(one.password("ops")).isNotEqualTo(other.password("ops"));
            assertThatThrownBy(() -> one.address("fix")).hasMessageContaining("has [otto, console]");
            assertThatThrownBy(() -> one.password("nobody")).hasMessageContaining("no port or console user");
            assertThatThrownBy(() -> start("one")).isInstanceOf(JournalException.class);
        }
    }

    private EmbeddedExchange start(String data) throws IOException {
        return EmbeddedExchange.startOnFreePorts(
                Files.writeString(folder.resolve("exchange.yaml"), FILE), folder.resolve(data));
    }

    private static OttoClient logIn(EmbeddedExchange exchange, String port, String firm) throws IOException {
        return new OttoClient(exchange.address("otto"), port, exchange.password(port), firm, message -> {});
    }

    private static String trades(EmbeddedExchange exchange, String user) throws IOException {
        URLConnection call = URI.create("http://" + Addresses.format(exchange.address("console")) + "/api/trades")
                .toURL()
                .openConnection();
        call.setRequestProperty(
                "Authorization",
                "Basic " + Base64.getEncoder().encodeToString((user + ":" + exchange.password(user)).getBytes(UTF_8)));
        try (InputStream in = call.getInputStream()) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}
