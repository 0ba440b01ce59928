package org.breakwater.ports.members;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import com.paritytrading.nassau.soupbintcp.SoupBinTCP;
import com.paritytrading.nassau.soupbintcp.SoupBinTCPClient;
import com.paritytrading.nassau.soupbintcp.SoupBinTCPClientStatusListener;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.UnaryOperator;
import org.breakwater.engine.messages.Price;
import org.breakwater.ports.LiveExchange;
import org.breakwater.ports.Table;
import org.breakwater.ports.otto.OttoCodesTest;
import org.breakwater.ports.otto.OttoPortTest;

/** An OTTO member on Nassau's SoupBinTCP, which reads its messages by the specification's offsets and believes them. */
final class NassauMember implements AutoCloseable, SoupBinTCPClientStatusListener {
    private static final List<String> ORDERS = List.of(
            "",
            "",
            "",
            "39a1=I",
            "39a1=F",
            "25a1=R",
            "25a1=R",
            "25a1=C",
            "26a1=I",
            "28a1=M 29u8=0",
            "37u2=60 41a1=B",
            "39a1=I 41a1=O",
            "37u2=0");

    final Map<Long, OrderView> orders = new HashMap<>();
    final Set<Character> kindsSeen = new HashSet<>();

    private final SoupBinTCPClient client;
    private String latestAuction = "41a1=F 42u4=1";
    private boolean inStep;
    private int requests;

    NassauMember(LiveExchange live) throws Exception {
        SocketChannel channel = SocketChannel.open(live.address("otto"));
        channel.configureBlocking(false);
        client = new SoupBinTCPClient(channel, message -> hear(message.slice()), this);
        SoupBinTCP.LoginRequest login = new SoupBinTCP.LoginRequest();
        login.setUsername("MOTTO");
        login.setPassword(live.password("MOTTO"));
        login.setRequestedSession("");
        login.setRequestedSequenceNumber(1);
        client.login(login);
        awaitStep();
    }

    void sendAny(Random random) throws IOException {
        String id = "o" + ++requests;
        String earlier = "o" + (requests - 1 - random.nextInt(8));
        long price = 850_000 + 50_000L * random.nextInt(7);
        int qty = 1 + random.nextInt(12);
        String order = OttoPortTest.SHORT_ORDER
                + "1a4=123A 9a16=%s 27a1=%c 29u8=%d 37u2=%d 40a1=M "
                        .formatted(id, "BS".charAt(random.nextInt(2)), price, qty);
        switch (random.nextInt(12)) {
            case 5, 6 -> send(21, "0a1=C 1a4=123A 5a16=" + earlier);
            case 7, 8 ->
                send(
                        62,
                        OttoPortTest.REPLACE
                                + "1a4=123A 5a16=%s 21a16=%s 37u4=%d 42u8=%d".formatted(earlier, id, qty, price));
            case 9, 10 -> send(49, order + latestAuction);
            case 11 ->
                send(
                        141,
                        OttoCodesTest.CROSS
                                + "1a4=123A 24a16=%s 82a16=%sc 10a1=%c"
                                        .formatted(id, id, "PH".charAt(random.nextInt(2))));
            default -> send(49, order + ORDERS.get(random.nextInt(ORDERS.size())));
        }
    }

    /** Returns once it has every message so far. */
    void catchUp() throws IOException {
        send(37, "0a1=F 1a4=123A 21a16=A 5a16=f" + ++requests);
        awaitStep();
    }

    @Override
    public void loginAccepted(SoupBinTCPClient session, SoupBinTCP.LoginAccepted accepted) {
        inStep = true;
    }

    @Override
    public void loginRejected(SoupBinTCPClient session, SoupBinTCP.LoginRejected why) {
        throw new AssertionError("the login was rejected");
    }

    @Override
    public void heartbeatTimeout(SoupBinTCPClient session) {}

    @Override
    public void endOfSession(SoupBinTCPClient session) {}

    @Override
    public void close() throws IOException {
        client.close();
    }

    private void hear(ByteBuffer message) {
        kindsSeen.add((char) message.get(0));
        switch (message.get(0)) {
            case 'b' -> accept(message, 17, 45, message.getShort(53));
            case 'x' -> {
                accept(message, 36, 82, message.getInt(90));
                accept(message, 102, 149, message.getInt(157));
            }
            case 'r' ->
                change(
                        message.getLong(25),
                        was -> OrderView.of(id(message, 49), price(message, 69), was.filled(), message.getInt(77)));
            case 'e' ->
                change(
                        message.getLong(26),
                        was -> OrderView.of(
                                was.id(),
                                was.price(),
                                was.filled() + message.getInt(68),
                                was.open() - message.getInt(68)));
            case 'c' -> change(message.getLong(17), was -> OrderView.of("", 0, was.filled(), 0));
            case 'n' -> latestAuction = "41a1=%c 42u4=%d".formatted(message.get(47), message.getInt(14));
            default -> inStep |= message.get(0) == 'f';
        }
    }

    private void accept(ByteBuffer message, int numberAt, int priceAt, int qty) {
        assertThat(orders.put(
                        message.getLong(numberAt),
                        OrderView.of(id(message, numberAt + 8), price(message, priceAt), 0, qty)))
                .isNull();
    }

    private void change(long number, UnaryOperator<OrderView> change) {
        assertThat(orders.get(number).open())
                .as("what order %d had open", number)
                .isPositive();
        orders.put(number, change.apply(orders.get(number)));
    }

    private static String id(ByteBuffer message, int at) {
        return US_ASCII.decode(message.slice(at, 16)).toString().strip();
    }

    private static long price(ByteBuffer message, int at) {
        return message.getLong(at) == 0 ? Price.NONE : message.getLong(at) / 100;
    }

    private void send(int length, String cells) throws IOException {
        client.send(ByteBuffer.wrap(Table.bytes(length, cells)));
    }

    private void awaitStep() throws IOException {
        for (int waits = 0; waits < 100_000 && !inStep; waits++) {
            if (client.receive() == 0) {
                LockSupport.parkNanos(200_000);
            }
        }
        assertThat(inStep).as("an answer").isTrue();
        inStep = false;
    }
}
