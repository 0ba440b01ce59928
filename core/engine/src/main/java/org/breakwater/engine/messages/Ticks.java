package org.breakwater.engine.messages;

/** A class's price increments. */
public enum Ticks implements Word {
    /** 0.05 below $3.00, then 0.10. */
    NON_PENNY(1),
    /** 0.01 below $3.00, then 0.05. */
    PENNY(2),
    /** 0.01 at every price. */
    ALL_PENNY(3);

    public static final Words<Ticks> WORDS = new Words<>(values());

    private final int code;

    Ticks(int code) {
        this.code = code;
    }

    @Override
    public int code() {
        return code;
    }

    /** Where a price that is off the increment is shown: bids are rounded down, and offers up. */
    public long displayed(Side side, long price) {
        int over = (int) price % (int) at(price);
        return over == 0 || side == Side.BUY ? price - over : price - over + at(price);
    }

    /** The increment that applies at a price. */
    public long at(long price) {
        boolean low = price < 3 * Price.DOLLAR;
        return switch (this) {
            case NON_PENNY -> (low ? 5 : 10) * Price.CENT;
            case PENNY -> (low ? 1 : 5) * Price.CENT;
            case ALL_PENNY -> Price.CENT;
        };
    }
}
