package org.breakwater.engine.book;

/** Spreads ids, which mostly differ in a digit or two, over a table. */
public final class Hash {
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    private static final long ROOT_OF_THREE = 0xBB67AE8584CAA73BL;
    private static final long ROOT_OF_FIVE = 0x3C6EF372FE94F82BL;

    private Hash() {}

    /** It is cheaper than {@link #of}, on which the rules depend. */
    static int quick(long high, long middle, long low) {
        long mixed = (low ^ (low >>> 29)) * GOLDEN_RATIO + middle * ROOT_OF_THREE + high * ROOT_OF_FIVE;
        return Integer.reverseBytes((int) (mixed >>> 32));
    }

    public static int of(long high, long middle, long low) {
        long mixed = ((high * GOLDEN_RATIO + middle) * GOLDEN_RATIO + low) * GOLDEN_RATIO;
        return (int) (((mixed ^ (mixed >>> 32)) * GOLDEN_RATIO) >>> 32);
    }
}
