package org.breakwater.bench.day;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.breakwater.engine.messages.Osi;
import org.breakwater.ports.feeds.FeedForms;
import org.breakwater.ports.feeds.Mold;
import org.breakwater.ports.fix.Dialect;
import org.breakwater.ports.fix.Framing;
import quickfix.Message;
import quickfix.field.MsgType;
import quickfix.field.SendingTime;

/** Another exchange: its Top of Market feed, and a FIX port that cancels whatever is routed to it. */
final class AwayMarket implements AutoCloseable {
    private static final int QUOTES_IN_A_PACKET = 36;
    private static final int MOST_IN_AN_ANSWER = 500;
    private static final int HALF_SPREAD_CENTS = 12;

    final DatagramSocket requests = new DatagramSocket(0, InetAddress.getLoopbackAddress());
    final ServerSocketChannel fix =
            ServerSocketChannel.open().bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
    final InetSocketAddress feed = Sockets.freeUdpAddress();

    private final Chain chain;
    private final List<byte[]> messages = new ArrayList<>();
    private final SplittableRandom random = new SplittableRandom(2);
    private final ScheduledExecutorService threads = Executors.newScheduledThreadPool(3);

    AwayMarket(Chain chain) throws IOException {
        this.chain = chain;
        for (int index = 0; index < chain.series; index++) {
            Osi option = Chain.option(index);
            messages.add(FeedForms.DIRECTORY
                    .create()
                    .set("InstrumentId", index + 1)
                    .set("Symbol", option.root())
                    .set("Year", option.expiry().getYear() % 100)
                    .set("Month", option.expiry().getMonthValue())
                    .set("Day", option.expiry().getDayOfMonth())
                    .set("Strike", option.strike())
                    .set("OptionType", option.call() ? 'C' : 'P')
                    .bytes());
        }
        threads.execute(() -> Sockets.untilClosed(this::answerRequests));
        threads.execute(() -> Sockets.untilClosed(this::serveFix));
        var unused =
                threads.scheduleAtFixedRate(() -> Sockets.untilClosed(this::heartbeat), 0, 100, TimeUnit.MILLISECONDS);
    }

    /** One packet of quotes, in series that lie anywhere. */
    synchronized void quote() throws IOException {
        for (int i = 0; i < QUOTES_IN_A_PACKET; i++) {
            int index = random.nextInt(chain.series);
            int fair = chain.fairCents(index / Chain.SERIES_IN_A_BLOCK);
            messages.add(requireNonNull(FeedForms.QUOTES.get('q'))
                    .create()
                    .set("InstrumentId", index + 1)
                    .set("BidPrice", fair - HALF_SPREAD_CENTS)
                    .set("BidSize", 1 + random.nextInt(50))
                    .set("AskPrice", fair + HALF_SPREAD_CENTS)
                    .set("AskSize", 1 + random.nextInt(50))
                    .bytes());
        }
        send(messages.size() - QUOTES_IN_A_PACKET, QUOTES_IN_A_PACKET, feed);
    }

    @Override
    public void close() throws IOException {
        threads.shutdownNow();
        requests.close();
        fix.close();
    }

    private synchronized void heartbeat() throws IOException {
        send(messages.size(), 0, feed);
    }

    private void answerRequests() throws IOException {
        ByteBuffer request = ByteBuffer.allocate(Mold.HEAD.length());
        DatagramPacket packet = new DatagramPacket(request.array(), request.capacity());
        while (true) {
            requests.receive(packet);
            send((int) request.getLong(10) - 1, request.getShort(18), packet.getSocketAddress());
        }
    }

    private synchronized void send(int first, int wanted, SocketAddress to) throws IOException {
        int count = Math.min(Math.min(wanted, MOST_IN_AN_ANSWER), messages.size() - first);
        ByteBuffer packet = ByteBuffer.allocate(Mold.HEAD.length() + (2 + FeedForms.DIRECTORY.length()) * count);
        packet.put(Mold.HEAD
                .create()
                .set("Session", "AWAY")
                .set("Sequence", first + 1)
                .set("Count", count)
                .bytes());
        messages.subList(first, first + count)
                .forEach(message -> packet.putShort((short) message.length).put(message));
        requests.send(new DatagramPacket(packet.array(), packet.position(), to));
    }

    /** It answers a Logon with a Logon, an order with its cancel, and anything else with a Heartbeat. */
    private void serveFix() throws IOException {
        try (SocketChannel link = fix.accept()) {
            ByteBuffer in = ByteBuffer.allocate(1 << 16);
            for (int number = 1; link.read(in) >= 0; in.compact()) {
                in.flip();
                for (String message = Framing.next(in); message != null; message = Framing.next(in)) {
                    link.write(US_ASCII.encode(answerTo(message, number++).toString()));
                }
            }
        }
    }

    private static Message answerTo(String message, int number) {
        Matcher id = Pattern.compile("\u000111=([^\u0001]+)").matcher(message);
        boolean isOrder = id.find();
        Message answer = Dialect.newMessage(
                number == 1 ? MsgType.LOGON : isOrder ? MsgType.EXECUTION_REPORT : MsgType.HEARTBEAT);
        Map.of(8, Dialect.BEGIN_STRING, 34, Integer.toString(number), 49, "AWAY", 56, "LINK")
                .forEach(answer.getHeader()::setString);
        answer.getHeader().setField(new SendingTime());
        if (number == 1) {
            Map.of(98, "0", 108, "5").forEach(answer::setString);
        } else if (isOrder) {
            Map.of(11, id.group(1), 20, "0", 39, "4", 150, "4").forEach(answer::setString);
        }
        return answer;
    }
}
