package org.breakwater.ports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import com.paritytrading.nassau.moldudp64.MoldUDP64Client;
import com.paritytrading.nassau.moldudp64.MoldUDP64ClientState;
import com.paritytrading.nassau.moldudp64.MoldUDP64ClientStatusListener;
import com.paritytrading.nassau.soupbintcp.SoupBinTCP;
import com.paritytrading.nassau.soupbintcp.SoupBinTCPClient;
import com.paritytrading.nassau.soupbintcp.SoupBinTCPClientStatusListener;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.StandardProtocolFamily;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import org.breakwater.ports.fix.FixTrader;
import org.breakwater.ports.gateway.FeedSettings;
import org.breakwater.ports.otto.OttoPortTest;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Nassau is a SoupBinTCP and MoldUDP64 client that we did not write. */
class NassauTest {
    private static final InetSocketAddress ANY = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);

    private final Map<String, DatagramChannel> channels = new TreeMap<>();
    private LiveExchange live;
    private String session = "";
    private int requests;

    @BeforeEach
    void start(@TempDir Path folder) throws Exception {
        List<FeedSettings> feeds = new ArrayList<>();
        for (String kind : FeedSettings.KINDS) {
            channels.put(kind, DatagramChannel.open(StandardProtocolFamily.INET).bind(ANY));
            feeds.add(new FeedSettings(
                    "ISE",
                    kind,
                    List.of((InetSocketAddress) channels.get(kind).getLocalAddress()),
                    ANY,
                    Optional.empty()));
        }
        live = new LiveExchange(folder, feeds, List.of());
        channels.values().forEach(live::closing);
    }

    @AfterEach
    void stop() throws Exception {
        live.close();
    }

    @Test
    void itTradesDisconnectsAndResumes() throws Exception {
        List<byte[]> messages = new ArrayList<>();
        try (SoupBinTCPClient client = logIn(1, messages)) {
            client.send(ByteBuffer.wrap(Table.bytes(49, OttoPortTest.SHORT_ORDER + "1a4=123A")));
            await(client::receive, messages, 8);
        }
        live.awaitInJournal("> loggedOff: { port: MOTTO");
        live.fix("AFIX").logOn(live.address("fix")).order("s1", 2, 4, "1.00");
        live.awaitInJournal("> traded");

        try (SoupBinTCPClient client = logIn(9, messages)) {
            await(client::receive, messages, 10);
        }

        assertThat(messages.stream().map(message -> "" + (char) message[0]).collect(Collectors.joining()))
                .isEqualTo("zzzoioibet");
    }

    @Test
    void itReadsEachFeedAndFillsAGapByRerequest() throws Exception {
        FixTrader alpha = live.fix("AFIX").logOn(live.address("fix"));
        alpha.order("s1", 2, 70_000, "1.10", "204=8");
        alpha.order("b1", 1, 10, "0.90");
        alpha.order("b2", 1, 6_000, "1.10");
        alpha.order("s2", 2, 12, "0.90");
        live.awaitInJournal("> traded: { venue: ISE, series: XYZ300118C00100000, price: 0.90");
        live.offerAway(85, 5);
        alpha.order("b3", 1, 7, "0.85", "204=8");
        // What is thrown away here, like the directory that went before we listened, must come by re-request.
        channels.get("top").receive(ByteBuffer.allocate(2_000));

        List<byte[]> top = read("top", 11);
        Table.assertIs(top.get(0), 12, "0a1=S 3?8 11a1=O");
        Table.assertIs(
                top.get(3),
                63,
                "0a1=m 3?8 11u4=1 15a8=XYZ 23u1=30 24u1=1 25u1=18 26u4=1000000 30a1=C 31a13=XYZ 44a1=N 45a1=Y 46a1=S");
        Table.assertIs(top.get(4), 16, "0a1=H 3?8 11u4=1 15a1=T");
        Table.assertIs(top.get(7), 36, "0a1=A 3?8 11u4=1 15a1 20u4=11000 24u4=70000 32u4=70000");
        Table.assertIs(top.get(8), 26, "0a1=b 3?8 11u4=1 15a1 18u2=90 20u2=10 22u2=10");
        Table.assertIs(top.get(9), 26, "0a1=a 3?8 11u4=1 15a1 18u2=110 20u2=64000 24u2=64000");
        Table.assertIs(top.get(10), 36, "0a1=q 3?8 11u4=1 15a1 28u2=90 30u2=2 32u2=2");
        assertThat(requests).isPositive();

        Table.assertIs(read("trade", 8).get(7), 44, "0a1=R 3?8 11u4=1 15u4=1 19a1=I 20u4=11000 24u4=6000");

        List<byte[]> order = read("order", 10);
        Table.assertIs(order.get(2), 14, "0a1=S 1?6 7a1=Q 8?4 12u1=1");
        Table.assertIs(
                order.get(3),
                50,
                "0a1=D 1?6 7u4=1 11a6=XYZ 17u1=30 18u1=1 19u1=18 20u8=10000000000 28a1=C 29u1=1 30a13=XYZ 43a1=E 44u2=100 46a1=N 47a1=Y 48a1=S 49a1=N");
        Table.assertIs(order.get(4), 12, "0a1=H 1?6 7u4=1 11a1=T");
        Table.assertIs(order.get(5), 12, "0a1=O 1?6 7u4=1 11a1=Y");
        Table.assertIs(
                order.get(9),
                48,
                "0a1=A 1?6 7u4=1 11u4=1 15a1=L 16a1=B 17u4=8500 21u4=7 25a1=N 26a1=D 27a18 45a1=S 46a1=F");

        live.restart();
        assertThat(read("top", 11).subList(0, 11)).containsExactlyElementsOf(top.subList(0, 11));
    }

    @Test
    void largePricesTakeTheLongForms() throws Exception {
        FixTrader alpha = live.fix("AFIX").logOn(live.address("fix"));
        alpha.order("b1", 1, 10, "700.00");
        alpha.order("s1", 2, 12, "700.00");

        List<byte[]> top = read("top", 9);
        Table.assertIs(top.get(7), 36, "0a1=B 3?8 11u4=1 15a1 20u4=7000000 24u4=10 28u4=10");
        Table.assertIs(top.get(8), 56, "0a1=Q 3?8 11u4=1 15a1 40u4=7000000 44u4=2 48u4=2");
    }

    private SoupBinTCPClient logIn(long next, List<byte[]> messages) throws IOException {
        SocketChannel channel = SocketChannel.open(live.address("otto"));
        channel.configureBlocking(false);
        SoupBinTCPClient client = new SoupBinTCPClient(
                channel, message -> messages.add(copy(message)), new SoupBinTCPClientStatusListener() {
                    @Override
                    public void loginAccepted(SoupBinTCPClient accepted, SoupBinTCP.LoginAccepted login) {
                        assertThat(login.getSequenceNumber()).isEqualTo(next);
                        session = login.getSession();
                    }

                    @Override
                    public void loginRejected(SoupBinTCPClient rejected, SoupBinTCP.LoginRejected why) {
                        fail("the login was rejected");
                    }

                    @Override
                    public void heartbeatTimeout(SoupBinTCPClient silent) {}

                    @Override
                    public void endOfSession(SoupBinTCPClient ended) {}
                });
        SoupBinTCP.LoginRequest login = new SoupBinTCP.LoginRequest();
        login.setUsername("MOTTO");
        login.setPassword(live.password("MOTTO"));
        login.setRequestedSession(session);
        login.setRequestedSequenceNumber(next);
        client.login(login);
        return client;
    }

    private List<byte[]> read(String kind, int count) throws Exception {
        List<byte[]> messages = new ArrayList<>();
        channels.get(kind).configureBlocking(false);
        MoldUDP64Client client = new MoldUDP64Client(
                channels.get(kind),
                live.address("ISE." + kind),
                message -> messages.add(copy(message)),
                new MoldUDP64ClientStatusListener() {
                    @Override
                    public void request(MoldUDP64Client asking, long sequence, int messageCount) {
                        requests++;
                    }

                    @Override
                    public void state(MoldUDP64Client changed, MoldUDP64ClientState state) {}

                    @Override
                    public void downstream(MoldUDP64Client reading, long sequence, int messageCount) {}

                    @Override
                    public void endOfSession(MoldUDP64Client ended) {}
                },
                1);
        await(client::receive, messages, count);
        return messages;
    }

    private static void await(Callable<?> receive, List<byte[]> messages, int count) throws Exception {
        for (int attempt = 0; attempt < 15_000 && messages.size() < count; attempt++) {
            receive.call();
            LockSupport.parkNanos(1_000_000);
        }
        assertThat(messages).hasSizeGreaterThanOrEqualTo(count);
    }

    private static byte[] copy(ByteBuffer message) {
        byte[] bytes = new byte[message.remaining()];
        message.get(bytes);
        return bytes;
    }
}
