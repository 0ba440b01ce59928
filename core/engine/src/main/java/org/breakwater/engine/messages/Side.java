package org.breakwater.engine.messages;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** Buy or sell. Rules are written once, for a buy, and these methods mirror them for a sell. */
public enum Side implements Word {
    BUY(1),
    SELL(2);

    public static final Words<Side> WORDS = new Words<>(values());

    private final int code;

    Side(int code) {
        this.code = code;
    }

    @Override
    public int code() {
        return code;
    }

    public Side opposite() {
        return this == BUY ? SELL : BUY;
    }

    /** A number that grows as a price on this side becomes more aggressive. Ranking it again gives the price back. */
    @API(status = INTERNAL)
    public long rank(long price) {
        return this == BUY ? price : -price;
    }

    /**
     * Whether an order with this limit would take this price. No limit takes any price, and no price is never taken.
     */
    @API(status = INTERNAL)
    public boolean takes(long price, long limit) {
        return price != Price.NONE && (limit == Price.NONE || rank(price) <= rank(limit));
    }

    /** The price that this side would rather trade at: for a buy, the lower. Either may be absent. */
    @API(status = INTERNAL)
    public long better(long one, long other) {
        return takes(one, other) ? one : other;
    }
}
