package org.breakwater.engine.codec;

import java.util.Arrays;

/** A message's bytes are an array of just their length. This keeps one of each length, so that none is allocated. */
public final class ReusedArrays {
    private static final int LONGEST = 512;

    private byte[][] byLength = new byte[0][];

    /** The copy is overwritten by the next of its length. */
    public byte[] copyOf(byte[] bytes, int offset, int length) {
        if (length >= byLength.length && length <= LONGEST) {
            byLength = Arrays.copyOf(byLength, length + 1);
        }
        byte[] copy = length > LONGEST ? new byte[length] : byLength[length];
        if (copy == null) {
            copy = new byte[length];
            byLength[length] = copy;
        }
        System.arraycopy(bytes, offset, copy, 0, length);
        return copy;
    }

    public byte[] copyOf(ReusedBytes memo) {
        return copyOf(memo.array(), 0, memo.length());
    }
}
