package org.breakwater.bench.workload;

/** A fingerprint of the trades that one side made, so that the two can be shown to have done the same work. */
public final class Tape {
    private long trades;
    private long hash;

    public void add(long restingOrder, long cents, long qty) {
        trades++;
        hash = ((hash * 31 + restingOrder) * 31 + cents) * 31 + qty;
    }

    /** The hash is cut to the bits that a double holds. */
    public Readings readings() {
        return new Readings().put("trades", (double) trades).put("hash", (double) (hash & ((1L << 52) - 1)));
    }
}
