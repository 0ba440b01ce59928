package org.breakwater.engine.book;

/** Spreads ids, which mostly differ in a digit or two, over a table. */
public final class Hash {
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    private Hash() {}

    public static int of(long high, long middle, long low) {
        long mixed = ((high * GOLDEN_RATIO + middle) * GOLDEN_RATIO + low) * GOLDEN_RATIO;
        return (int) (((mixed ^ (mixed >>> 32)) * GOLDEN_RATIO) >>> 32);
    }
}
