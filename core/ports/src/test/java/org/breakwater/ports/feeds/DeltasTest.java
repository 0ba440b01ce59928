package org.breakwater.ports.feeds;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.agrona.sbe.MessageEncoderFlyweight;
import org.breakwater.journal.Cache;
import org.breakwater.journal.Disk;
import org.breakwater.journal.streams.MessageStream;
import org.breakwater.journal.streams.Streams;
import org.breakwater.ports.schema.depth.OrderCancelEncoder;
import org.breakwater.ports.schema.depth.ShortAddOrderEncoder;
import org.breakwater.ports.schema.depth.ShortQuoteReplaceEncoder;
import org.breakwater.ports.schema.depth.ShortSideReplaceEncoder;
import org.breakwater.ports.schema.depth.SideDeleteEncoder;
import org.breakwater.ports.schema.depth.SideUpdateEncoder;
import org.breakwater.ports.wire.MessageWriter;
import org.breakwater.ports.wire.Schema;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DeltasTest {
    @Test
    void anyMessageIsReadBackAsItWasFromAnywhere(@TempDir Path folder) {
        Random random = new Random(1);
        List<byte[]> sent = new ArrayList<>();
        try (Streams streams = Streams.in(new Cache(folder.resolve("day"), Disk.REAL), List.of())) {
            MessageStream stream = streams.open("depth");
            MessageSink sink = new Deltas().shrinkingInto(stream);
            MessageWriter writer = new MessageWriter(Schema.DEPTH);
            List<MessageEncoderFlyweight> types = List.of(
                    new ShortQuoteReplaceEncoder(),
                    new ShortSideReplaceEncoder(),
                    new SideUpdateEncoder(),
                    new ShortAddOrderEncoder(),
                    new SideDeleteEncoder(),
                    new OrderCancelEncoder());
            byte[] message = new byte[64];
            for (int i = 0; i < 20_000; i++) {
                random.ints(random.nextLong(3) * random.nextInt(20), 11, 64)
                        .forEach(at ->
                                message[at] = (byte) (random.nextBoolean() ? random.nextInt() : -random.nextInt(2)));
                if (random.nextInt(100) == 0) {
                    message[10]++;
                }
                writer.begin(types.get(random.nextInt(types.size())));
                System.arraycopy(message, 1, writer.array(), 1, writer.length() - 1);
                sent.add(writer.toByteArray());
                sink.append(writer);
            }
            streams.commit();

            FeedCursor cursor = new FeedCursor(stream);
            for (int i = 0, number = 0;
                    i < 40_000;
                    i++,
                            number =
                                    (random.nextInt(20) == 0 ? random.nextInt(sent.size()) : number + random.nextInt(2))
                                            % sent.size()) {
                assertThat(cursor.moveTo(number)).isTrue();
                ByteBuffer read = ByteBuffer.allocate(cursor.length());
                cursor.copyTo(read);
                assertThat(read.array()).isEqualTo(sent.get(number));
            }
        }
    }
}
