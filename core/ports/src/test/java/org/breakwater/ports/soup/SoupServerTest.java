package org.breakwater.ports.soup;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.SocketException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.breakwater.ports.LiveExchange;
import org.breakwater.ports.Table;
import org.breakwater.ports.otto.OttoPortTest;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SoupServerTest {
    LiveExchange live;

    @BeforeEach
    void start(@TempDir Path folder) throws Exception {
        live = new LiveExchange(folder);
    }

    @AfterEach
    void stop() throws Exception {
        live.close();
    }

    @Test
    void everyRealClientsPaddingIsUnderstood() throws Exception {
        String day = live.exchange.day().name();
        String password = live.password("BOTTO");
        Map<String, String> timeouts = Map.of(
                " ".repeat(29) + "3", "15s",
                day + "3" + " ".repeat(19), "15s",
                day + " ".repeat(19) + "3 2500", "2500ms",
                day + "0".repeat(19) + "31000\0", "1s",
                day + "3" + " ".repeat(24), "15s",
                day + "3" + " ".repeat(19) + "00000", "15s");
        for (Map.Entry<String, String> login : timeouts.entrySet()) {
            RawSoup client = live.connect("otto");
            client.packet('+', "hello".getBytes(US_ASCII));
            client.packet('L', ("botto " + password.toLowerCase(Locale.ROOT) + login.getKey()).getBytes(US_ASCII));
            client.expect('A', 30, "0a10=" + day + " 10a20 29a1=3");
            client.expect('S', 10, "0a1=z 1?8 9a1=Q");
            client.packet('O', new byte[0]);
            while (client.next() != null) {}
            assertThat(live.journal())
                    .filteredOn(line -> line.startsWith("> loggedIn"))
                    .last()
                    .isEqualTo("> loggedIn: { port: BOTTO, timeout: " + login.getValue() + " }");
        }
    }

    @Test
    void aLoginIsRejectedWithItsCode() throws Exception {
        live.soup("otto", "MOTTO");
        String password = live.password("BOTTO");
        String rest = " ".repeat(29) + "1";
        Map<String, String> codes = Map.of(
                "BOTTO WRONG     " + rest, "A",
                "AFIX  " + live.password("AFIX") + rest, "A",
                "BOTTO " + password + "2001-01-01" + " ".repeat(19) + "1", "S",
                "BOTTO " + password + rest + "   99", "S",
                "MOTTO " + live.password("MOTTO") + rest, "S");
        for (Map.Entry<String, String> login : codes.entrySet()) {
            RawSoup client = live.connect("otto");
            client.packet('L', login.getKey().getBytes(US_ASCII));
            client.expect('J', 1, "0a1=" + login.getValue());
        }
    }

    @Test
    void whatIsNotTheProtocolClosesOnlyItsOwnConnection() throws Exception {
        RawSoup other = live.soup("otto", "MOTTO");
        for (byte[] bad : List.of(
                new byte[] {0, 0},
                new byte[] {-1, -1},
                new byte[] {0, 1, 'Z'},
                new byte[] {0, 1, 'U'},
                Soup.packet('U', "?"),
                Soup.packet('U', Table.bytes(48, "0a1=B")),
                Soup.packet('U', Table.bytes(49, OttoPortTest.SHORT_ORDER + "9u1=7")))) {
            RawSoup client = live.soup("otto", "BOTTO");
            client.write(bad);
            assertThat(client.next()).isNull();
        }
        other.send(21, "0a1=C 1a4=123A 5a16=none");
        other.expect('S', 28, "0a1=j 1?27");
    }

    @Tag("slow")
    @Test
    void aClientThatStopsReadingIsCutOffAndCanResume() throws Exception {
        RawSoup stalled = live.soup("otto", "BOTTO");
        int orders = 0;
        try {
            while (orders < 2_000_000) {
                stalled.send(49, OttoPortTest.SHORT_ORDER + "39a1=I 9a16=" + orders++);
            }
        } catch (SocketException cutOff) {
            assertThat(orders).isGreaterThan(SoupClient.MAX_UNREAD_BYTES / (65 + 42 + 6));
        }
        assertThat(orders).isLessThan(2_000_000);

        RawSoup again = live.connect("otto").logIn("BOTTO", live.password("BOTTO"), 8 + 2 * 70_000, "");
        again.expect('S', 65, "0a1=b 1?64 25a16=70000");
    }

    @Test
    void theExchangeHeartbeatsAnIdleClient() throws Exception {
        RawSoup client = live.connect("sqf").logIn("MSQF", live.password("MSQF"), 0, "1500");

        assertThat(client.next()).isNull();
        assertThat(client.heartbeats).isPositive();
    }
}
