package org.breakwater.engine.orders;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.util.Arrays;

/** An array outside the heap, where the collector never has to copy it. It grows by a block, and so never moves. */
final class OffHeapLongs {
    private static final int SHIFT = 13;
    private static final int BLOCK_LONGS = 1 << SHIFT;

    private LongBuffer[] blocks = {};
    private int made;

    /** Makes it at least this long. What is new is zero. */
    void reserve(int length) {
        while (made * BLOCK_LONGS < length) {
            blocks = made < blocks.length ? blocks : Arrays.copyOf(blocks, 2 * made + 16);
            blocks[made++] = ByteBuffer.allocateDirect(BLOCK_LONGS * Long.BYTES)
                    .order(ByteOrder.nativeOrder())
                    .asLongBuffer();
        }
    }

    long get(int index) {
        return blocks[index >>> SHIFT].get(index & (BLOCK_LONGS - 1));
    }

    OffHeapLongs put(int index, long value) {
        blocks[index >>> SHIFT].put(index & (BLOCK_LONGS - 1), value);
        return this;
    }

    /** Reads this memory as twice as many ints, the low half of each long first. */
    int getInt(int index) {
        return (int) (get(index >>> 1) >>> (index % 2 * Integer.SIZE));
    }

    void putInt(int index, int value) {
        int shift = index % 2 * Integer.SIZE;
        put(index >>> 1, (get(index >>> 1) & ~(0xffff_ffffL << shift)) | Integer.toUnsignedLong(value) << shift);
    }
}
