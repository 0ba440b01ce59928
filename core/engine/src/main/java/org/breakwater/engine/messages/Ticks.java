package org.breakwater.engine.messages;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** A class's price increments. */
public enum Ticks implements Word {
    /** 0.05 below $3.00, then 0.10. */
    NON_PENNY(1, 5, 10),
    /** 0.01 below $3.00, then 0.05. */
    PENNY(2, 1, 5),
    /** 0.01 at every price. */
    ALL_PENNY(3, 1, 1);

    public static final Words<Ticks> WORDS = new Words<>(values());

    private final int code;

    private final long low;
    private final long high;

    Ticks(int code, int lowCents, int highCents) {
        this.code = code;
        this.low = lowCents * Price.CENT;
        this.high = highCents * Price.CENT;
    }

    @Override
    public int code() {
        return code;
    }

    /** Where a price that is off the increment is shown: bids are rounded down, and offers up. */
    @API(status = INTERNAL)
    public long displayed(Side side, long price) {
        long over = over(price, at(price));
        return over == 0 ? price : price - over + side.pick(0, at(price));
    }

    /** How far a price is past an increment. Dividing by a constant is several times faster than by a variable. */
    @API(status = INTERNAL)
    public static long over(long price, long increment) {
        return increment == Price.CENT ? (int) price % (int) Price.CENT : (int) price % (int) increment;
    }

    /** The increment that applies at a price. */
    public long at(long price) {
        return price < 3 * Price.DOLLAR ? low : high;
    }
}
