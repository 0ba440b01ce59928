package org.breakwater.ports.fix;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.paritytrading.philadelphia.FIXConfig;
import com.paritytrading.philadelphia.FIXConnection;
import com.paritytrading.philadelphia.FIXConnectionStatusListener;
import com.paritytrading.philadelphia.FIXMessage;
import com.paritytrading.philadelphia.FIXMessageParser;
import com.paritytrading.philadelphia.FIXVersion;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.ReadableByteChannel;
import java.nio.channels.SocketChannel;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.breakwater.sequencer.SystemClock;

/** A member on Philadelphia, a FIX engine that we did not write. Messages are written as "35=D|11=b1". */
public final class FixTrader implements AutoCloseable {
    public static final String XYZ = "55=XYZ|167=OPT|541=20300118|201=1|202=100|60=20300107-15:00:00.000";

    private static final Pattern FIELD = Pattern.compile("(\\d+)=([^|]*)");

    private final String port;
    private final String venue;
    private final String password;
    /** Everything on the wire, even what the session layer swallows. */
    private final Deque<Map<Integer, String>> heard = new ArrayDeque<>();

    private SocketChannel channel;
    private ReadableByteChannel tap;
    private FIXConnection connection;
    private boolean closed;
    public long nextIn = 1;
    public long nextOut = 1;

    public FixTrader(String port, String venue, String password) {
        this.port = port;
        this.venue = venue;
        this.password = password;
    }

    /** Connects and sends a Logon, carrying on from the last connection's numbers. */
    public FixTrader connect(InetSocketAddress address, String logonFields) throws IOException {
        close();
        heard.clear();
        closed = false;
        channel = SocketChannel.open(address);
        channel.setOption(StandardSocketOptions.TCP_NODELAY, true);
        channel.configureBlocking(false);
        FIXConfig config = FIXConfig.newBuilder()
                .setVersion(FIXVersion.FIX_4_2)
                .setSenderCompID(port)
                .setTargetCompID(venue)
                .setInMsgSeqNum(nextIn)
                .setOutMsgSeqNum(nextOut)
                .setFieldCapacity(256)
                .setRxBufferCapacity(1 << 16)
                .build();
        connection = new FIXConnection(tap(config), channel, config, message -> {}, new Quiet(), SystemClock.millis());
        send("35=A|98=0|554=" + password + "|" + logonFields);
        return this;
    }

    public FixTrader logOn(InetSocketAddress address) throws IOException {
        connect(address, "108=30").expect("35=A");
        return this;
    }

    public void order(String id, int side, int qty, String price, String... more) throws IOException {
        send("35=D|"
                + String.join(
                        "|",
                        Stream.concat(
                                        Stream.of(
                                                "11=" + id,
                                                "21=1|40=2|77=O|204=0",
                                                XYZ,
                                                "54=" + side,
                                                "38=" + qty,
                                                "44=" + price),
                                        Stream.of(more))
                                .toList()));
    }

    /** A later value of a tag replaces an earlier one, and an empty one removes it. */
    public void send(String text) throws IOException {
        Map<Integer, String> fields = parse(text);
        FIXMessage message = connection.create();
        connection.setCurrentTimeMillis(SystemClock.millis());
        connection.prepare(message, fields.remove(35));
        for (boolean header : new boolean[] {true, false}) {
            fields.forEach((tag, value) -> {
                if (!value.isEmpty() && header == Set.of(43, 50, 122).contains(tag)) {
                    message.addField(tag).setString(value);
                }
            });
        }
        connection.send(message);
        nextOut = connection.getOutMsgSeqNum();
    }

    /** Adds the length and the checksum, unless the text has its own. */
    public static byte[] framed(String text) {
        String message = text;
        Matcher parts = Pattern.compile("(8=FIX[^|]*\\|)(.*?)((?<=\\|)10=\\d+\\|)?", Pattern.DOTALL)
                .matcher(text);
        if (parts.matches() && !text.contains("|9=")) {
            message = parts.group(1) + "9=" + parts.group(2).length() + "|" + text.substring(parts.end(1));
        }
        message = message.replace('|', '\u0001');
        if (text.startsWith("8=") && !text.contains("|10=")) {
            message += "10=%03d\u0001".formatted(message.chars().sum() % 256);
        }
        return message.getBytes(ISO_8859_1);
    }

    public static String now(int plusSeconds) {
        return LocalDateTime.ofInstant(SystemClock.now(), ZoneOffset.UTC)
                .plusSeconds(plusSeconds)
                .format(DateTimeFormatter.ofPattern("yyyyMMdd-HH:mm:ss.SSS"));
    }

    /** Sends the fields just as they are, which repeating groups need. */
    public void sendInOrder(String type, String text) throws IOException {
        FIXMessage message = connection.create();
        connection.setCurrentTimeMillis(SystemClock.millis());
        connection.prepare(message, type);
        FIELD.matcher(text)
                .results()
                .forEach(pair ->
                        message.addField(Integer.parseInt(pair.group(1))).setString(pair.group(2)));
        connection.send(message);
        nextOut = connection.getOutMsgSeqNum();
    }

    public void sendBytes(String text) throws IOException {
        for (ByteBuffer bytes = ByteBuffer.wrap(text.replace('|', '\u0001').getBytes(ISO_8859_1));
                bytes.hasRemaining(); ) {
            channel.write(bytes);
        }
    }

    /** The next message that is not a plain heartbeat must have these fields. */
    public Map<Integer, String> expect(String fields) throws IOException {
        Map<Integer, String> message = next();
        assertThat(message).as("the next message to %s", port).isNotNull().containsAllEntriesOf(parse(fields));
        return message;
    }

    public void expectClose() throws IOException {
        assertThat(next()).isNull();
    }

    /** Null once the exchange has hung up. */
    public Map<Integer, String> next() throws IOException {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(20);
        while (true) {
            heard.removeIf(message -> message.get(35).equals("0") && !message.containsKey(112));
            if (!heard.isEmpty() || closed) {
                return heard.poll();
            }
            assertThat(System.nanoTime() - deadline)
                    .as("time past the limit, waiting on %s", port)
                    .isNegative();
            receive();
        }
    }

    /** Reads in the background until the exchange hangs up, and then does so too, as a healthy engine would. */
    public Future<List<Map<Integer, String>>> readToTheEnd() {
        FutureTask<List<Map<Integer, String>>> reading = new FutureTask<>(() -> {
            List<Map<Integer, String>> messages = new ArrayList<>();
            for (Map<Integer, String> message = next(); message != null; message = next()) {
                messages.add(message);
            }
            close();
            return messages;
        });
        new Thread(reading).start();
        return reading;
    }

    /** Reads with no session layer, so that not even a TestRequest is answered. */
    public void fallSilent() {
        connection = null;
    }

    @Override
    public void close() throws IOException {
        if (channel != null) {
            channel.close();
        }
    }

    private void receive() {
        try {
            if (connection == null) {
                closed = tap.read(ByteBuffer.allocate(1 << 14)) < 0;
            } else {
                connection.setCurrentTimeMillis(SystemClock.millis());
                closed = connection.receive() < 0;
                nextIn = connection.getInMsgSeqNum();
                nextOut = connection.getOutMsgSeqNum();
            }
        } catch (IOException e) {
            closed = true;
        }
        LockSupport.parkNanos(200_000);
    }

    private ReadableByteChannel tap(FIXConfig config) {
        ByteBuffer copy = ByteBuffer.allocate(1 << 18);
        FIXMessageParser parser = new FIXMessageParser(config, message -> {
            Map<Integer, String> fields = new LinkedHashMap<>();
            IntStream.range(0, message.getFieldCount())
                    .forEach(
                            i -> fields.put(message.tagAt(i), message.valueAt(i).toString()));
            heard.add(fields);
        });
        tap = new ReadableByteChannel() {
            @Override
            public int read(ByteBuffer into) throws IOException {
                int start = into.position();
                int count = channel.read(into);
                copy.put(into.slice(start, Math.max(count, 0))).flip();
                while (parser.parse(copy)) {}
                copy.compact();
                return count;
            }

            @Override
            public boolean isOpen() {
                return channel.isOpen();
            }

            @Override
            public void close() {}
        };
        return tap;
    }

    private static Map<Integer, String> parse(String text) {
        Map<Integer, String> fields = new LinkedHashMap<>();
        FIELD.matcher(text).results().forEach(pair -> fields.put(Integer.valueOf(pair.group(1)), pair.group(2)));
        return fields;
    }

    private static final class Quiet implements FIXConnectionStatusListener {
        @Override
        public void close(FIXConnection connection, String why) {
            throw new AssertionError("Philadelphia gave up: " + why);
        }

        @Override
        public void tooLowMsgSeqNum(FIXConnection connection, long received, long expected) {
            throw new AssertionError("the exchange reused MsgSeqNum " + received + "; expected " + expected);
        }

        @Override
        public void sequenceReset(FIXConnection connection) {}

        @Override
        public void reject(FIXConnection connection, FIXMessage message) {}

        @Override
        public void logon(FIXConnection connection, FIXMessage message) {}

        @Override
        public void logout(FIXConnection connection, FIXMessage message) {}
    }
}
