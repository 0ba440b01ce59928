package org.breakwater.engine.messages;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** Buy or sell. Rules are written once, for a buy, and these methods mirror them for a sell. */
public enum Side implements Word {
    BUY(1, 1),
    SELL(2, -1);

    public static final Words<Side> WORDS = new Words<>(values());

    private static final Side[] OPPOSITES = {SELL, BUY};

    private final int code;

    /** Mirroring is by arithmetic, since the processor cannot guess which side comes next. */
    private final int sign;

    Side(int code, int sign) {
        this.code = code;
        this.sign = sign;
    }

    @Override
    public int code() {
        return code;
    }

    public Side opposite() {
        return OPPOSITES[code - 1];
    }

    /** The first for a buy, and the second for a sell. */
    @API(status = INTERNAL)
    public long pick(long forBuy, long forSell) {
        return forBuy + ((forSell - forBuy) & (sign >> 1));
    }

    /** A number that grows as a price on this side becomes more aggressive. Ranking it again gives the price back. */
    @API(status = INTERNAL)
    public long rank(long price) {
        return price * sign;
    }

    /**
     * Whether an order with this limit would take this price. No limit takes any price, and no price is never taken.
     */
    @API(status = INTERNAL)
    public boolean takes(long price, long limit) {
        return price != Price.NONE && appeal(price) >= appeal(limit);
    }

    /** The price that this side would rather trade at: for a buy, the lower. Either may be absent. */
    @API(status = INTERNAL)
    public long better(long one, long other) {
        return appeal(one) >= appeal(other) ? one : other;
    }

    /**
     * How much this side would like to trade at a price. {@link Price#NONE} is its own negative, and so is least on
     * both.
     */
    private long appeal(long price) {
        return -rank(price);
    }
}
