package org.breakwater.ports.feeds;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.BitSet;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.breakwater.engine.records.TradingState;
import org.breakwater.ports.soup.Soup;
import org.breakwater.ports.wire.MessageWriter;
import org.jspecify.annotations.Nullable;

/**
 * A snapshot of a feed at one moment, taken while trading goes on. The engine's thread writes a few series at a time,
 * and any other just before it changes. They go into a file as SoupBinTCP packets, so a slow client costs no memory.
 */
final class Glimpse {
    /**
     * What the feed had said of the day by then.
     *
     * @param series how many there were
     * @param states null for a series that it had not announced
     */
    record Moment(long timestamp, String systemEvents, int series, IntFunction<@Nullable TradingState> states) {}

    private static final int BUFFER_BYTES = 128 << 10;
    private static final int SERIES_AT_A_TIME = 4_096;

    final Moment moment;

    /** The number of the first live message that it does not include. */
    final long next;

    final FileChannel file;

    /** How much of the file may be read. */
    volatile long length;

    volatile boolean givenUp;

    private final IntConsumer describer;
    private final ByteBuffer buffer = ByteBuffer.allocate(BUFFER_BYTES);
    private final BitSet taken = new BitSet();
    private int reached;

    Glimpse(Moment moment, long next, FileChannel file, Function<MessageSink, IntConsumer> describer) {
        this.moment = moment;
        this.next = next;
        this.file = file;
        this.describer = describer.apply(this::append);
    }

    void take(int series) {
        if (series <= moment.series && !taken.get(series) && !givenUp) {
            taken.set(series);
            describer.accept(series);
        }
    }

    boolean takeMore() {
        long before = length;
        for (int end = Math.min(moment.series, reached + SERIES_AT_A_TIME); reached < end && length == before; ) {
            take(++reached);
        }
        if (reached == moment.series) {
            flush();
        }
        return reached < moment.series && !givenUp;
    }

    private void append(MessageWriter message) {
        int count = message.length();
        if (buffer.remaining() < Short.BYTES + 1 + count) {
            flush();
        }
        buffer.putShort((short) (count + 1)).put((byte) Soup.SEQUENCED).put(message.array(), 0, count);
    }

    /** A snapshot that cannot be written costs its client a login, and the market nothing. */
    private void flush() {
        try {
            for (buffer.flip(); buffer.hasRemaining(); ) {
                file.write(buffer);
            }
            length = file.position();
        } catch (IOException e) {
            givenUp = true;
        }
        buffer.clear();
    }
}
