package org.breakwater.replay.explain;

/** What has become of one order's contracts, or of a complex order's units. */
final class Totals {
    /** Before the day began. A snapshot does not say how many of them were filled here. */
    int filledEarlier;

    int filledHere;
    int filledAway;
    int cancelled;

    /** In contracts, of the trades that were busted on this day. */
    int busted;

    int open;
    /** The part of the open size that is at away markets. */
    int out;

    void fillHere(int qty) {
        open -= qty;
        filledHere += qty;
    }

    int filled() {
        return filledEarlier + filledHere + filledAway;
    }

    String sentence() {
        return (filledEarlier > 0
                        ? "Before this day " + filledEarlier + " were filled, here or at other markets. On this day "
                        : "")
                + filledHere + " traded here, " + filledAway + " were filled at other markets, " + cancelled
                + " were cancelled, and " + open + " are still open"
                + (out > 0 ? ", of which " + out + " are routed away and not yet answered." : ".")
                + (busted > 0 ? " Its trades of " + busted + " contracts were busted, which reopens nothing." : "");
    }
}
