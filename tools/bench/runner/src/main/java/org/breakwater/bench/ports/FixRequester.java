package org.breakwater.bench.ports;

import com.paritytrading.philadelphia.FIXConfig;
import com.paritytrading.philadelphia.FIXConnection;
import com.paritytrading.philadelphia.FIXConnectionStatusListener;
import com.paritytrading.philadelphia.FIXMessage;
import com.paritytrading.philadelphia.FIXVersion;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.channels.SocketChannel;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A member on Philadelphia, which costs far less than the port does, and so leaves the port as what is measured. */
final class FixRequester implements Requester, FIXConnectionStatusListener {
    private static final Map<Integer, String> ORDER =
            fields("21=1 40=2 77=O 204=0 55=XYZ 167=OPT 541=20400120 201=1 202=100 54=1 38=1 44=1 59=3");

    private final CountDownLatch loggedOn = new CountDownLatch(1);
    private final FIXConnection connection;
    private final FIXMessage message;

    FixRequester(InetSocketAddress address, String port, String password, Runnable onAnswer)
            throws IOException, InterruptedException {
        SocketChannel channel = SocketChannel.open(address).setOption(StandardSocketOptions.TCP_NODELAY, true);
        FIXConfig config = FIXConfig.newBuilder()
                .setVersion(FIXVersion.FIX_4_2)
                .setSenderCompID(port)
                .setTargetCompID("ISE")
                .setRxBufferCapacity(1 << 16)
                .build();
        connection = new FIXConnection(
                channel,
                config,
                report -> {
                    if (report.valueOf(150).asChar() == '0') {
                        onAnswer.run();
                    }
                },
                this,
                System.currentTimeMillis());
        message = connection.create();
        prepare('A', fields("98=0 108=30 554=" + password));
        connection.send(message);
        new Thread(this::read, port + "-reader").start();
        loggedOn.await();
    }

    @Override
    public void request(long id) throws IOException {
        prepare('D', ORDER);
        message.addField(11).setInt(id);
        message.addField(60).setString(connection.getCurrentTimestamp());
        connection.send(message);
    }

    @Override
    public void logon(FIXConnection connection, FIXMessage message) {
        loggedOn.countDown();
    }

    @Override
    public void close(FIXConnection connection, String why) {
        throw new IllegalStateException(why);
    }

    @Override
    public void reject(FIXConnection connection, FIXMessage message) {
        throw new IllegalStateException("the port rejected a message: " + message);
    }

    @Override
    public void tooLowMsgSeqNum(FIXConnection connection, long received, long expected) {
        throw new IllegalStateException("the port reused MsgSeqNum " + received);
    }

    @Override
    public void sequenceReset(FIXConnection connection) {}

    @Override
    public void logout(FIXConnection connection, FIXMessage message) {}

    private void prepare(char type, Map<Integer, String> fields) {
        connection.setCurrentTimeMillis(System.currentTimeMillis());
        connection.prepare(message, type);
        fields.forEach((tag, value) -> message.addField(tag).setString(value));
    }

    private void read() {
        try {
            while (connection.receive() >= 0) {}
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Map<Integer, String> fields(String text) {
        return Pattern.compile("(\\d+)=(\\S+)")
                .matcher(text)
                .results()
                .collect(Collectors.toMap(pair -> Integer.valueOf(pair.group(1)), pair -> pair.group(2)));
    }
}
