package org.breakwater.bench.day;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.LongToIntFunction;
import org.breakwater.engine.messages.Price;
import org.breakwater.ports.soup.Soup;

/** Market makers on SQF, all on one thread. Each keeps a few blocks unanswered, of 200 neighbouring series. */
final class Makers implements AutoCloseable {
    static final int COUNT = 10;

    private static final int WINDOW = 4;
    private static final int BLOCKS_BETWEEN_MOVES = 1_000;
    private static final int BLOCKS_BETWEEN_AWAY_PACKETS = 9;
    /** After the packet's length and type, the reply's type, its badge, id, time, status and count. */
    private static final int VALID_COUNT_AT = 28;

    private static final class Maker {
        final SocketChannel socket;
        final byte[] badge;
        final ByteBuffer in = ByteBuffer.allocateDirect(1 << 18);
        int unanswered;

        Maker(SocketChannel socket, String badge) {
            this.socket = socket;
            this.badge = badge.getBytes(US_ASCII);
        }
    }

    private final Chain chain;
    private final AwayMarket away;
    private final Selector selector = Selector.open();
    private final List<Maker> makers = new ArrayList<>();
    private final ByteBuffer out = ByteBuffer.allocateDirect(8 << 10);
    private final SplittableRandom random = new SplittableRandom(1);
    private long messageId;
    private long answered;
    long fills;

    Makers(Chain chain, AwayMarket away, InetSocketAddress address, Map<String, String> passwords) throws IOException {
        this.chain = chain;
        this.away = away;
        for (int i = 0; i < COUNT; i++) {
            SocketChannel socket = SocketChannel.open(address).setOption(StandardSocketOptions.TCP_NODELAY, true);
            String login = String.format(
                    Locale.ROOT, "%-6s%-10s%10s%20d%5d", nameOf(i), passwords.get(nameOf(i)), "", 0, 99_999);
            socket.write(ByteBuffer.wrap(Soup.packet(Soup.LOGIN, login)));
            makers.add(new Maker(socket, nameOf(i)));
            socket.configureBlocking(false).register(selector, SelectionKey.OP_READ, makers.get(i));
        }
    }

    /** Of its port and of its badge. */
    static String nameOf(int maker) {
        return "MM0" + maker;
    }

    /** Each maker quotes every series once. */
    void fill() throws IOException {
        send(chain.blocks() * (long) COUNT, 0, sent -> (int) (sent / COUNT));
    }

    /** At this many a second, or with 0 as fast as they are answered. Returns the rate. */
    double quote(long quotes, double perSecond) throws IOException {
        long start = System.nanoTime();
        send(quotes / Chain.SERIES_IN_A_BLOCK, perSecond, sent -> {
            int block = random.nextInt(chain.blocks());
            if (sent % BLOCKS_BETWEEN_MOVES == 0) {
                chain.move(block, random.nextBoolean() ? 3 : -3);
            }
            return block;
        });
        return quotes * 1e9 / (System.nanoTime() - start);
    }

    @Override
    public void close() throws IOException {
        try (selector) {
            for (Maker maker : makers) {
                maker.socket.close();
            }
        }
    }

    private void send(long blocks, double perSecond, LongToIntFunction choice) throws IOException {
        long start = System.nanoTime();
        answered = 0;
        for (long sent = 0; answered < blocks; ) {
            double due = perSecond == 0
                    ? (double) blocks
                    : Math.min(
                            (double) blocks, (System.nanoTime() - start) / 1e9 * perSecond / Chain.SERIES_IN_A_BLOCK);
            for (; sent < due && makers.get((int) (sent % COUNT)).unanswered < WINDOW; sent++) {
                sendBlock(makers.get((int) (sent % COUNT)), choice.applyAsInt(sent));
                if (sent % BLOCKS_BETWEEN_AWAY_PACKETS == 0) {
                    away.quote();
                }
            }
            selector.select(1);
            for (SelectionKey key : selector.selectedKeys()) {
                read((Maker) key.attachment());
            }
            selector.selectedKeys().clear();
        }
    }

    private void sendBlock(Maker maker, int block) throws IOException {
        out.clear()
                .putShort((short) 0)
                .put((byte) Soup.UNSEQUENCED)
                .put((byte) 'Q')
                .put((byte) 'A')
                .put(maker.badge);
        out.putLong(++messageId).putLong(0).putShort((short) Chain.SERIES_IN_A_BLOCK);
        int fair = chain.fairCents(block);
        for (int i = 1; i <= Chain.SERIES_IN_A_BLOCK; i++) {
            int dice = random.nextInt();
            out.putInt(block * Chain.SERIES_IN_A_BLOCK + i);
            out.putInt((fair - 1 - (dice & 3)) * (int) Price.CENT).putInt(1 + (dice >> 2 & 31));
            out.putInt((fair + 1 + (dice >> 8 & 3)) * (int) Price.CENT).putInt(1 + (dice >> 10 & 31));
            out.put((byte) 'N');
        }
        for (out.putShort(0, (short) (out.position() - 2)).flip(); out.hasRemaining(); ) {
            maker.socket.write(out);
        }
        maker.unanswered++;
    }

    private void read(Maker maker) throws IOException {
        ByteBuffer in = maker.in;
        if (maker.socket.read(in) < 0) {
            throw new IOException("the exchange closed a market maker's connection");
        }
        in.flip();
        for (int at = 0; in.remaining() >= 2 && in.remaining() >= 2 + in.getShort(at); at = in.position()) {
            if (in.get(at + 2) == Soup.UNSEQUENCED && in.get(at + 3) == 'Q') {
                if (in.getShort(at + VALID_COUNT_AT) != Chain.SERIES_IN_A_BLOCK) {
                    throw new IOException("a block was not accepted whole");
                }
                maker.unanswered--;
                answered++;
            }
            fills += in.get(at + 2) == Soup.SEQUENCED && in.get(at + 4) == 'E' ? 1 : 0;
            in.position(at + 2 + in.getShort(at));
        }
        in.compact();
    }
}
