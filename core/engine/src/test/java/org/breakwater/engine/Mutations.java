package org.breakwater.engine;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Random;

/** Spoils valid bytes a little, which reaches far deeper into a parser than random ones do. */
public final class Mutations {
    /** {@code -Drounds=N} multiplies every fuzzer's work. */
    public static final int ROUNDS = Integer.getInteger("rounds", 1);

    private static final byte[] EDGES = {0, 1, 2, ' ', '-', '0', '9', 0x7f, (byte) 0x80, (byte) 0xff};

    private Mutations() {}

    /** Changes a few bytes from the given one on, and keeps the length. */
    public static byte[] changed(byte[] valid, int from, Random random) {
        byte[] bytes = valid.clone();
        for (int changes = 1 + random.nextInt(3); changes > 0 && bytes.length > from; changes--) {
            int at = from + random.nextInt(bytes.length - from);
            switch (random.nextInt(4)) {
                case 0 -> bytes[at] = EDGES[random.nextInt(EDGES.length)];
                case 1 -> bytes[at] = (byte) (bytes[at] ^ 1 << random.nextInt(8));
                case 2 -> bytes[at] = (byte) ('A' + random.nextInt(26));
                default ->
                    Arrays.fill(
                            bytes,
                            at,
                            Math.min(bytes.length, at + 1 + random.nextInt(8)),
                            EDGES[random.nextInt(EDGES.length)]);
            }
        }
        return bytes;
    }

    /** Some bytes are changed, and now and then a part is cut out or said twice. */
    public static byte[] spoiled(byte[] valid, Random random) {
        byte[] bytes = changed(valid, 0, random);
        if (random.nextInt(4) > 0) {
            return bytes;
        }
        int end = random.nextInt(bytes.length + 1);
        int resume = random.nextInt(bytes.length + 1);
        return ByteBuffer.allocate(end + bytes.length - resume)
                .put(bytes, 0, end)
                .put(bytes, resume, bytes.length - resume)
                .array();
    }
}
