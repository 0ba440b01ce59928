package org.breakwater.bench.day;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketAddress;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Scanner;
import java.util.SplittableRandom;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.breakwater.engine.messages.Osi;

/** Another exchange: its Top of Market feed, and a FIX port that cancels whatever is routed to it. */
final class AwayMarket implements AutoCloseable {
    static final int MOLD_HEAD_BYTES = 20;

    private static final int DIRECTORY_BYTES = 63;
    private static final int QUOTE_BYTES = 36;
    private static final Pattern ORDER_ID = Pattern.compile("\u000111=([^\u0001]+)");
    private static final int QUOTES_IN_A_PACKET = 36;
    private static final int MOST_IN_AN_ANSWER = 500;
    private static final int HALF_SPREAD_CENTS = 12;

    final DatagramSocket requests = new DatagramSocket(0, InetAddress.getLoopbackAddress());
    final ServerSocket fix = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
    final InetSocketAddress feed = Sockets.freeUdpAddress();

    private final Chain chain;
    private final List<byte[]> messages = new ArrayList<>();
    private final SplittableRandom random = new SplittableRandom(2);
    private final ScheduledExecutorService threads = Executors.newScheduledThreadPool(3);

    AwayMarket(Chain chain) throws IOException {
        this.chain = chain;
        for (int index = 0; index < chain.series; index++) {
            messages.add(directory(index));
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
            byte[] message = new byte[QUOTE_BYTES];
            ByteBuffer quote = begin(message, 'q', index).put((byte) ' ');
            for (int cents : new int[] {fair - HALF_SPREAD_CENTS, fair + HALF_SPREAD_CENTS}) {
                // No market orders, the price, the size, and none of it a customer's.
                quote.putShort((short) 0)
                        .putShort((short) cents)
                        .putShort((short) (1 + random.nextInt(50)))
                        .putInt(0);
            }
            messages.add(message);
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
        ByteBuffer request = ByteBuffer.allocate(MOLD_HEAD_BYTES);
        DatagramPacket packet = new DatagramPacket(request.array(), request.capacity());
        while (true) {
            requests.receive(packet);
            send((int) request.getLong(10) - 1, request.getShort(18), packet.getSocketAddress());
        }
    }

    private synchronized void send(int first, int wanted, SocketAddress to) throws IOException {
        int count = Math.min(Math.min(wanted, MOST_IN_AN_ANSWER), messages.size() - first);
        ByteBuffer packet = ByteBuffer.allocate(MOLD_HEAD_BYTES + (Short.BYTES + DIRECTORY_BYTES) * count);
        packet.put(padded("AWAY", 10)).putLong(first + 1L).putShort((short) count);
        messages.subList(first, first + count)
                .forEach(message -> packet.putShort((short) message.length).put(message));
        requests.send(new DatagramPacket(packet.array(), packet.position(), to));
    }

    /** It answers a Logon with a Logon, an order with its cancel, and anything else with a Heartbeat. */
    private void serveFix() throws IOException {
        try (Socket link = fix.accept();
                Scanner in = new Scanner(link.getInputStream(), US_ASCII).useDelimiter(FixText.TRAILER)) {
            FixText answers = new FixText("AWAY", "LINK");
            while (in.hasNext()) {
                link.getOutputStream().write(answerTo(in.next(), answers));
            }
        }
    }

    private static byte[] answerTo(String message, FixText answers) {
        Matcher id = ORDER_ID.matcher(message);
        if (id.find()) {
            return answers.next("8", "11=" + id.group(1) + "|20=0|39=4|150=4|");
        }
        return message.contains("\u000135=A") ? answers.next("A", "98=0|108=5|") : answers.next("0", "");
    }

    private static byte[] directory(int index) {
        Osi option = Chain.option(index);
        byte[] message = new byte[DIRECTORY_BYTES];
        begin(message, 'm', index)
                .put(padded(option.root(), 8))
                .put((byte) (option.expiry().getYear() % 100))
                .put((byte) option.expiry().getMonthValue())
                .put((byte) option.expiry().getDayOfMonth())
                .putInt((int) option.strike())
                .put(padded(option.call() ? "C" : "P", 17));
        return message;
    }

    /** A message's type, a tracking number and a timestamp that nobody reads, and its instrument. */
    private static ByteBuffer begin(byte[] message, char type, int index) {
        return ByteBuffer.wrap(message)
                .put((byte) type)
                .putShort((short) 0)
                .putLong(0)
                .putInt(index + 1);
    }

    private static byte[] padded(String text, int length) {
        return (text + " ".repeat(length - text.length())).getBytes(US_ASCII);
    }
}
