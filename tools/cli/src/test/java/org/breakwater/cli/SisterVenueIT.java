package org.breakwater.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.breakwater.credentials.Passwords;
import org.breakwater.engine.messages.Times;
import org.breakwater.journal.Day;
import org.breakwater.ports.LiveExchange;
import org.breakwater.ports.fix.FixTrader;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One process, in which GEMX is linked as an away market as docs/away-markets.md shows. */
@Tag("slow")
class SisterVenueIT {
    private static final String UNLINKED = """
            venues: {ISE: {rulebook: ise, flash: 10ms}, GEMX: {rulebook: ise}}
            classes: {XYZ: {ticks: non-penny, series: [XYZ300118C00100000, XYZ220121C00100000]}}
            members:
              ALPHA:
                mnemonics: {ALFA: [ISE, GEMX]}
                ports:
                  AFIX: {protocol: fix, venue: ISE, identifiers: [ALFA]}
                  AFIXG: {protocol: fix, venue: GEMX, identifiers: [ALFA]}
              LINKAGE:
                mnemonics: {LINK: [GEMX]}
                ports: {ROUTER: {protocol: fix, venue: GEMX, identifiers: [LINK]}}
            """;

    @TempDir
    Path folder;

    @Test
    void checkWarnsOfVenuesThatAreNotLinkedAndOfExpiredSeries() throws Exception {
        assertThat(Jar.run("check", Files.writeString(folder.resolve("exchange.yaml"), UNLINKED))
                        .assertFine()
                        .out())
                .contains(
                        "GEMX lists XYZ too, and is not linked",
                        "ISE lists XYZ too",
                        "XYZ220121C00100000 expired on 2022-01-21");
        assertThat(Jar.run("check", linked()).assertFine().out())
                .contains("ISE lists XYZ too")
                .doesNotContain("GEMX lists", "no quotes");
    }

    @Test
    void iseRoutesToGemxsBetterOfferAndGemxTradesWithItsOwn() throws Exception {
        Path config = linked();
        Path data = folder.resolve("data");
        Passwords passwords = Passwords.beside(config);
        try (FixTrader ise = new FixTrader("AFIX", "ISE", passwords.generate("AFIX"));
                FixTrader gemx = new FixTrader("AFIXG", "GEMX", passwords.generate("AFIXG"));
                Jar.Running exchange = Jar.start(config, data)) {
            ise.connect(exchange.address("fix"), "108=30|141=Y").expect("35=A");
            gemx.connect(exchange.address("fix"), "108=30|141=Y").expect("35=A");
            ise.order("worse", 2, 10, "1.10");
            gemx.order("better", 2, 10, "1.00");
            for (int attempt = 0;
                    attempt < 300
                            && journal(data).stream()
                                    .noneMatch(line -> line.contains("awayQuote") && line.contains("ask: 1.00"));
                    attempt++) {
                LockSupport.parkNanos(100 * Times.MILLISECOND);
            }

            ise.order("b", 1, 4, "1.10");
            ise.expect("150=0|11=worse");
            ise.expect("150=0|11=b");
            ise.expect("150=2|11=b|32=4|31=1.00");

            gemx.expect("150=0|11=better");
            gemx.expect("150=1|11=better|32=4");
            gemx.order("g", 1, 10, "1.00");
            gemx.expect("150=0|11=g");
            gemx.expect("150=1|11=g|32=6");
            assertThat(exchange.terminate()).isZero();
        }
        assertThat(journal(data))
                .filteredOn(line -> line.matches("> (routed|auctionStarted).*"))
                .hasSize(2)
                .allMatch(line -> line.contains("id: b,"));
        Jar.run("verify", data).assertFine();
    }

    private Path linked() throws IOException {
        InetAddress loopback = InetAddress.getLoopbackAddress();
        try (DatagramSocket feed = new DatagramSocket(0, loopback);
                DatagramSocket requests = new DatagramSocket(0, loopback);
                ServerSocket fix = new ServerSocket(0, 1, loopback)) {
            Path config = Files.writeString(
                    folder.resolve("exchange.yaml"),
                    UNLINKED + """
                    awayMarkets: [GEMX]
                    listen: {fix: %3$d}
                    feeds: {GEMX: {top: {to: %1$d, requests: %2$d}}}
                    links: {GEMX: {feed: %1$d, requests: %2$d, fix: %3$d, port: ROUTER, venue: GEMX, passwordFile: router.secret}}
                    """.formatted(feed.getLocalPort(), requests.getLocalPort(), fix.getLocalPort()));
            Files.writeString(
                    folder.resolve("router.secret"), Passwords.beside(config).generate("ROUTER"));
            return config;
        }
    }

    private static List<String> journal(Path data) {
        return LiveExchange.linesOf(Day.findIn(data).get(0));
    }
}
