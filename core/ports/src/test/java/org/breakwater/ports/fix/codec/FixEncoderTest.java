package org.breakwater.ports.fix.codec;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class FixEncoderTest {
    private final FixEncoder out = new FixEncoder();

    @Test
    void aNumberOfAnyLengthIsWrittenAsJavaWritesIt() {
        SplittableRandom random = new SplittableRandom(1);
        LongStream edges = LongStream.iterate(1, tens -> 10 * tens)
                .limit(19)
                .flatMap(tens -> LongStream.of(tens - 1, tens, tens + 1, -tens));
        LongStream others = LongStream.range(0, 100_000).map(i -> random.nextLong() >>> (1 + i % 63));
        LongStream.concat(edges, others)
                .forEach(number ->
                        assertThat(text(out.clear().put(Tag.ORDER_ID, number))).isEqualTo("37=" + number + "\u0001"));
    }

    @Test
    void theChecksumIsTheSumOfAMessageOfAnyLength() {
        for (int length = 1; length < 1_100; length++) {
            String message = text(out.begin(MsgType.LOGOUT)
                    .put(Tag.TEXT, "\u00ff".repeat(length))
                    .finish());
            int trailer = message.lastIndexOf("10=");

            assertThat(message.substring(trailer))
                    .isEqualTo(
                            "10=%03d\u0001",
                            message.substring(0, trailer).chars().sum() % 256);
        }
    }

    private static String text(FixEncoder fields) {
        return new String(fields.toByteArray(), ISO_8859_1);
    }
}
