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
    WITHDRAWN(10);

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
