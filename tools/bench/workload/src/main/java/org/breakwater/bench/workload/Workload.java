package org.breakwater.bench.workload;

/**
 * Order flow in one series, in columns so that reading it costs both sides next to nothing.
 *
 * <p>The first quarter fills the book and warms up, and is never timed.
 */
public final class Workload {
    public static final byte NEW = 0;
    public static final byte IOC = 1;
    public static final byte CANCEL = 2;
    public static final byte MOVE = 3;
    public static final int TRADERS = 100;

    public final byte[] kind;
    public final boolean[] buy;
    /** From 1. */
    public final int[] trader;
    /** From 1, in order of entry. */
    public final int[] order;

    public final int[] cents;
    /** The order's whole size. */
    public final int[] qty;

    Workload(int size) {
        kind = new byte[size];
        buy = new boolean[size];
        trader = new int[size];
        order = new int[size];
        cents = new int[size];
        qty = new int[size];
    }

    /** exchange-core's mix. The same size always gives the same messages, in any JVM. */
    public static Workload ofSize(int size) {
        return new Generator(size).generate();
    }

    public int size() {
        return kind.length;
    }

    public int warmUp() {
        return size() / 4;
    }
}
