package org.breakwater.ports.feeds;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;

/** One side of a Top of Market quote, read by the specification's offsets and with none of our own decoder. */
record TopQuote(int instrument, Side side, long price, long size, long customerSize, long professionalSize) {
    /** There are none in a message of another type. */
    static List<TopQuote> in(byte[] message) {
        int kind = "qbaQBA".indexOf(message[0]);
        List<Side> sides = kind < 0
                ? List.of()
                : List.of(List.of(Side.BUY, Side.SELL), List.of(Side.BUY), List.of(Side.SELL))
                        .get(kind % 3);
        ByteBuffer in = ByteBuffer.wrap(message);
        List<TopQuote> quotes = new ArrayList<>();
        for (Side side : sides) {
            in.position(Math.max(in.position(), 16));
            long[] numbers = LongStream.generate(() -> kind < 3 ? in.getChar() : in.getInt())
                    .limit(5)
                    .toArray();
            quotes.add(new TopQuote(
                    in.getInt(11), side, numbers[1] * (kind < 3 ? Price.CENT : 1), numbers[2], numbers[3], numbers[4]));
        }
        assertThat(sides.isEmpty() || !in.hasRemaining()).isTrue();
        return quotes;
    }
}
