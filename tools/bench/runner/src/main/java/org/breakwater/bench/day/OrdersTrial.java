package org.breakwater.bench.day;

import java.io.EOFException;
import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.HdrHistogram.Histogram;
import org.breakwater.bench.workload.Readings;
import org.breakwater.engine.messages.Protocol;

/**
 * Floods the shipped jar with orders, and then times lone ones by turns with the {@link Floor}. The arguments are a
 * scratch folder, the protocol, "counting" or "random" for the ids, the number of messages, and then the command that
 * runs the jar.
 */
public final class OrdersTrial {
    static final int SERIES = 20_000;
    static final int PORTS = 16;

    /** Of each half of the messages. The requests of one are made before it is timed. */
    private static final int FLOODS = 4;

    private static final int UNANSWERED_CHUNKS = 4;
    private static final int TURNS = 10;
    private static final int ORDERS_IN_A_TURN = 400;

    private record Member(OrderPort port, OrderFlow flow, SocketChannel socket, ByteBuffer answers) {
        /** Waits for some more bytes. */
        void receive() throws IOException {
            if (socket.read(answers) < 0) {
                throw new EOFException("the exchange hung up");
            }
        }

        int countAnswered() {
            int chunks = port.read(answers.flip());
            answers.compact();
            return chunks;
        }
    }

    private final List<Member> members = new ArrayList<>();
    private final ExecutorService threads = Executors.newFixedThreadPool(PORTS);

    private OrdersTrial() {}

    public static void main(String[] arguments) throws Exception {
        Readings.print(() -> new OrdersTrial()
                .run(
                        Path.of(arguments[0]),
                        Protocol.valueOf(arguments[1]),
                        arguments[2].equals("random"),
                        Integer.parseInt(arguments[3]),
                        List.of(arguments).subList(4, arguments.length)));
    }

    private Readings run(Path folder, Protocol protocol, boolean randomIds, int messages, List<String> java)
            throws Exception {
        Chain chain = new Chain(SERIES);
        try (DatagramSocket subscriber = new DatagramSocket(0, InetAddress.getLoopbackAddress());
                AwayMarket away = new AwayMarket(chain)) {
            DayFile file = DayFile.write(
                    folder,
                    chain,
                    subscriber.getLocalPort(),
                    away,
                    false,
                    Collections.nCopies(PORTS, protocol).toArray(Protocol[]::new));
            try (RunningJar exchange = new RunningJar(java, file, "data")) {
                for (int number = 0; number < PORTS; number++) {
                    String name = DayFile.orderPortOf(number);
                    OrderPort port = protocol == Protocol.FIX ? new FixOrders(name) : new OttoOrders(name);
                    Member member = new Member(
                            port,
                            new OrderFlow(port, number, randomIds),
                            connect(exchange.address(protocol.label())),
                            ByteBuffer.allocateDirect(1 << 18));
                    member.socket.write(ByteBuffer.wrap(port.logIn(file.passwordOf(name))));
                    member.receive();
                    members.add(member);
                }
                int chunks = Math.max(UNANSWERED_CHUNKS, messages / (2 * FLOODS * PORTS * OrderFlow.CHUNK));
                return timeLoneOrders(folder, measureFloods(exchange, chunks));
            }
        }
    }

    /** The first half warms up. */
    private Readings measureFloods(RunningJar exchange, int chunks) throws Exception {
        flood(chunks);
        long processorNanos = exchange.processorNanos();
        long diskBytes = exchange.diskBytes();
        long nanos = flood(chunks);
        double messages = (double) FLOODS * PORTS * chunks * OrderFlow.CHUNK;
        return new Readings()
                .put("perSecond", 1e9 * messages / nanos)
                .put("processorNanos", (exchange.processorNanos() - processorNanos) / messages)
                .put("diskBytes", (exchange.diskBytes() - diskBytes) / messages);
    }

    private long flood(int chunks) throws Exception {
        long nanos = 0;
        for (int flood = 0; flood < FLOODS; flood++) {
            List<Callable<Integer>> work = new ArrayList<>();
            for (Member member : members) {
                List<byte[]> requests =
                        Stream.generate(member.flow::nextChunk).limit(chunks).toList();
                work.add(() -> send(member, requests));
            }
            nanos -= System.nanoTime();
            for (Future<Integer> done : threads.invokeAll(work)) {
                done.get();
            }
            nanos += System.nanoTime();
        }
        return nanos;
    }

    private static int send(Member member, List<byte[]> chunks) throws IOException {
        int sent = 0;
        for (int answered = 0; answered < chunks.size(); answered += member.countAnswered()) {
            while (sent < Math.min(chunks.size(), answered + UNANSWERED_CHUNKS)) {
                member.socket.write(ByteBuffer.wrap(chunks.get(sent++)));
            }
            member.receive();
        }
        return sent;
    }

    /** The first turn warms up. */
    private Readings timeLoneOrders(Path folder, Readings readings) throws Exception {
        Member member = members.get(0);
        Member echo = new Member(
                member.port,
                member.flow,
                connect(Floor.start(folder.resolve("floor"))),
                ByteBuffer.allocateDirect(1 << 12));
        Histogram ours = new Histogram(3);
        Histogram floor = new Histogram(3);
        for (int turn = 0; turn <= TURNS; turn++) {
            List<byte[]> orders = Stream.generate(member.flow::loneOrder)
                    .limit(ORDERS_IN_A_TURN)
                    .toList();
            for (byte[] order : orders) {
                ours.recordValue(roundTrip(member, order));
                member.countAnswered();
            }
            for (byte[] order : orders) {
                floor.recordValue(roundTrip(echo, order));
                echo.answers.clear();
            }
            if (turn == 0) {
                ours.reset();
                floor.reset();
            }
        }
        return readings.put("order", ours).put("floor", floor);
    }

    private static long roundTrip(Member member, byte[] order) throws IOException, InterruptedException {
        Thread.sleep(1);
        // A heartbeat must not be taken for the answer.
        while (member.socket.socket().getInputStream().available() > 0) {
            member.receive();
        }
        long start = System.nanoTime();
        member.socket.write(ByteBuffer.wrap(order));
        member.receive();
        return System.nanoTime() - start;
    }

    private static SocketChannel connect(InetSocketAddress address) throws IOException {
        return SocketChannel.open(address).setOption(StandardSocketOptions.TCP_NODELAY, true);
    }
}
