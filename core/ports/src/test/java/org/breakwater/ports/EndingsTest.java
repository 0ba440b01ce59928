package org.breakwater.ports;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.TimeInForce;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.input.NewOrder;
import org.breakwater.ports.feeds.Mold;
import org.breakwater.ports.fix.FixTrader;
import org.breakwater.ports.gateway.FeedSettings;
import org.breakwater.ports.soup.RawSoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A client that is behind when the day ends, or the exchange stops, still gets all that it was sent. */
class EndingsTest {
    private static final int ORDERS = 6_000;

    private final AtomicLong clock = new AtomicLong(Times.parseTime("2030-01-08T04:59:59Z"));

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anOttoClientThatIsBehindAndStillHeartbeatsGetsEveryReport(boolean midnight) throws Exception {
        try (LiveExchange live = new LiveExchange(folder, List.of(), List.of(), builder -> builder.clock(clock::get))) {
            RawSoup client = live.soup("otto", "BOTTO");
            CompletableFuture<Void> ended = endAfterOrders(live, "BOTTO", midnight);
            StringBuilder types = new StringBuilder();
            for (byte[] packet = client.next(); packet != null; packet = client.next()) {
                types.append((char) packet[packet.length > 1 ? 1 : 0]);
                if (types.length() % 500 == 1) {
                    LockSupport.parkNanos(50 * Times.MILLISECOND);
                    client.packet('R', new byte[0]);
                }
            }
            client.close();
            ended.join();
            assertThat(types.toString()).matches("(?:bc){" + ORDERS + "}+" + (midnight ? "z*Z" : ""));
        }
    }

    @Test
    void aFixClientThatIsBehindGetsEveryReportAndThenALogout() throws Exception {
        try (LiveExchange live = new LiveExchange(folder, List.of(), List.of(), builder -> builder.clock(clock::get))) {
            FixTrader client = live.fix("BFIX").logOn(live.address("fix"));
            CompletableFuture<Void> ended = endAfterOrders(live, "BFIX", false);
            for (int i = 0; i < ORDERS; i++) {
                client.expect("150=0|11=" + i);
                client.expect("150=4|11=" + i);
                if (i % 250 == 0) {
                    LockSupport.parkNanos(50 * Times.MILLISECOND);
                    client.send("35=0");
                }
            }
            client.expect("35=5");
            client.close();
            ended.join();
        }
    }

    @Test
    void aFeedEndsItsSessionAnswersMeanwhileAndBeginsTheNextAtOne() throws Exception {
        InetSocketAddress any = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
        try (DatagramSocket subscriber = new DatagramSocket(any);
                DatagramSocket asker = new DatagramSocket(any);
                LiveExchange live = new LiveExchange(
                        folder,
                        List.of(new FeedSettings(
                                "ISE",
                                "top",
                                List.of((InetSocketAddress) subscriber.getLocalSocketAddress()),
                                any,
                                Optional.empty())),
                        List.of(),
                        builder -> builder.clock(clock::get))) {
            InetSocketAddress requests = live.address("ISE.top");
            assertThat(next(subscriber).sequence())
                    .as("the first day's first number")
                    .isEqualTo(1);
            clock.addAndGet(2 * Times.SECOND);
            CompletableFuture<Void> rolled = CompletableFuture.runAsync(live.exchange::catchUp);

            Mold.Header packet = next(subscriber);
            while (packet.count() != Mold.END_OF_SESSION) {
                assertThat(packet.session()).isEqualTo("2030-01-07");
                packet = next(subscriber);
            }
            long last = packet.sequence() - 1;
            byte[] request = new Mold.Header("2030-01-07", last, 1).bytes();
            asker.send(new DatagramPacket(request, request.length, requests));
            assertThat(next(asker).sequence()).isEqualTo(last);

            while (packet.session().equals("2030-01-07")) {
                assertThat(packet.count()).isEqualTo(Mold.END_OF_SESSION);
                packet = next(subscriber);
            }
            assertThat(packet.sequence()).isEqualTo(1);
            assertThat(packet.count()).isPositive();
            rolled.join();
        }
    }

    /** Each order is accepted and cancelled. The client has read none of that when the end begins. */
    private CompletableFuture<Void> endAfterOrders(LiveExchange live, String port, boolean midnight) {
        NewOrder order = new NewOrder();
        order.port = live.exchange.directory().number(NameKind.PORT, port);
        order.series = 1;
        order.qty = 1;
        order.price = Price.DOLLAR;
        order.tif = TimeInForce.IOC;
        for (int i = 0; i < ORDERS; i++) {
            order.id.set(Integer.toString(i));
            live.exchange.submit(order);
        }
        live.exchange.drain();
        clock.addAndGet(midnight ? 2 * Times.SECOND : 0);
        return CompletableFuture.runAsync(midnight ? live.exchange::catchUp : live.ports::close);
    }

    private static Mold.Header next(DatagramSocket socket) throws Exception {
        DatagramPacket packet = new DatagramPacket(new byte[2_048], 2_048);
        socket.setSoTimeout(20_000);
        socket.receive(packet);
        return Mold.Header.read(packet.getData(), packet.getLength());
    }
}
