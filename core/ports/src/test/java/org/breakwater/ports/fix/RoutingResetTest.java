package org.breakwater.ports.fix;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.breakwater.ports.LiveExchange;
import org.breakwater.ports.WholeStreams;
import org.breakwater.ports.gateway.LinkSettings;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The away market here is a bare socket. */
class RoutingResetTest {
    private ServerSocket market;
    private LiveExchange live;
    private Socket session;

    @BeforeEach
    void routeAPieceBeforeTheMarketHasAnswered(@TempDir Path folder) throws Exception {
        market = new ServerSocket(0, 5, InetAddress.getLoopbackAddress());
        market.setSoTimeout(20_000);
        InetSocketAddress address = (InetSocketAddress) market.getLocalSocketAddress();
        InetSocketAddress any = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
        live = new LiveExchange(
                folder,
                List.of(),
                List.of(new LinkSettings(
                        "BATS",
                        any,
                        address,
                        List.of(address.getAddress()),
                        Optional.empty(),
                        address,
                        "US",
                        "BATS",
                        "secret")));
        assertThat(accept()).contains("|35=A|", "|34=1|");
        live.offerAway(60, 5);
        live.fix("BFIX").logOn(live.address("fix")).order("b", 1, 5, "0.60");
        live.awaitInJournal("> routed");
    }

    @AfterEach
    void close() throws Exception {
        live.close();
        market.close();
    }

    @Test
    void aPieceThatIsOutFollowsTheMarketsResetAndItsRefusalAsADuplicateSettlesNothing() throws Exception {
        send("A", 1, "98=0|108=5|141=Y|");
        String piece = nextOf("D");
        assertThat(piece).contains("|97=Y|").doesNotContain("|43=Y|");

        String id = piece.replaceFirst(".*\\|(11=[^|]*).*", "$1");
        send("8", 2, id + "|20=0|150=8|39=8|103=6|14=0|38=5|");
        send("8", 3, "97=Y|" + id + "|20=0|150=2|39=2|14=5|38=5|32=5|31=0.60|");
        live.awaitInJournal("> filledAway");
        assertThat(live.journal()).noneMatch(line -> line.startsWith("> returned"));
    }

    @Test
    void afterARestoreTheSessionBeginsAgainAndAPieceThatMayHaveGoneIsNotSent() throws Exception {
        live.restore(live.backUp());

        assertThat(accept()).contains("|35=A|", "|34=1|", "|141=Y|");
        send("A", 1, "98=0|108=5|141=Y|");
        send("1", 2, "112=probe|");
        assertThat(next()).contains("|35=0|", "|34=2|");
        assertThat(next()).contains("|35=0|", "|34=3|", "|112=probe|");
    }

    private String accept() throws IOException {
        session = live.closing(market.accept());
        session.setSoTimeout(20_000);
        return next();
    }

    private void send(String type, int number, String fields) throws IOException {
        session.getOutputStream()
                .write(FixTrader.framed("8=FIX.4.2|35=" + type + "|34=" + number + "|49=BATS|56=US|52="
                        + FixTrader.now(0) + "|" + fields));
    }

    private String nextOf(String type) throws IOException {
        String message = next();
        return message.contains("|35=" + type + "|") ? message : nextOf(type);
    }

    private String next() throws IOException {
        return WholeStreams.nextFix(session.getInputStream());
    }
}
