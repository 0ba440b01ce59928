package org.breakwater.engine.messages;

/** Why size was taken away. */
public enum CancelReason implements Word {
    USER(1),
    /** The order's terms do not let it rest. */
    IOC(2),
    TRADE_RANGE(3),
    /** A better price stood at another market, and the order may not be routed. */
    TRADE_THROUGH(4),
    KILL_SWITCH(5),
    DISCONNECT(6),
    LOGOUT(7),
    AUCTION_ENDED(8),
    /** On OTTO, a replace with invalid details cancels the original. */
    BAD_REPLACE(9),
    /** Its series, identifier or port is no longer listed. */
    WITHDRAWN(10),
    /** The day, the order's date or the series has ended. */
    EXPIRED(11),
    /** It needs continuous trading, and that has stopped. */
    HALTED(12),
    /** It could trade only in the opening, or was priced through a forced one. */
    OPENING(13),
    /** An Opening Sweep needs its badge's Valid Width Quote. */
    QUOTE_LAPSED(14),
    /** Its own market maker came to trade with it. */
    SELF_TRADE(15),
    /** It may only add liquidity. */
    WOULD_TAKE(16),
    /** The market was already at its stop price when it arrived. */
    STOP_REACHED(17),
    /** It was accepted earlier, and failed the price checks when it came to trade. */
    PRICE_PROTECTION(18),
    /** A cross would have traded ahead of a Priority Customer. */
    CUSTOMER_PRIORITY(19),
    /** One of the market maker's four counters passed its limit. */
    QUOTE_LIMIT(20),
    /** A complex order had traded at as many prices on one leg as it may. */
    PRICE_LEVEL(21);

    public static final Words<CancelReason> WORDS = new Words<>(values());

    private final int code;

    CancelReason(int code) {
        this.code = code;
    }

    @Override
    public int code() {
        return code;
    }
}
