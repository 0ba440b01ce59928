package org.breakwater.engine.records;

import org.breakwater.engine.messages.AuctionType;

/** How one side came to trade, in the numbers that Nasdaq's protocols share. A ruling journals them. */
public final class Liquidity {
    public static final int MAKER = 1;
    public static final int TAKER = 2;
    /** This and {@link #CROSS} are only in rulings on trades of rules version 1. */
    public static final int RESPONSE = 4;

    public static final int HIDDEN = 5;
    public static final int OPENING = 6;
    public static final int CROSS = 7;
    public static final int ROUTED = 10;
    public static final int COMPLEX_MAKER = 12;
    public static final int COMPLEX_TAKER = 13;
    public static final int LEGGED_IN = 18;
    public static final int MET_BY_LEG = 19;
    public static final int QCC = 41;
    public static final int CUSTOMER_CROSS = 42;
    public static final int SWEEP_ROUTED = 51;

    private Liquidity() {}

    /** For the exposed order and its counter-side. A response has the next number. */
    public static int of(AuctionType type) {
        return switch (type) {
            case FLASH -> 8;
            case BLOCK -> 32;
            case FACILITATION -> 35;
            case PIM -> 37;
            case SOLICITATION -> 39;
        };
    }
}
