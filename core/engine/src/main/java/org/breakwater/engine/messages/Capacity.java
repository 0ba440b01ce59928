package org.breakwater.engine.messages;

/** On whose behalf an order is sent. */
public enum Capacity implements Word {
    /** A Priority Customer: the only capacity that ISE serves first. */
    CUSTOMER(1),
    /** A professional customer. */
    PROFESSIONAL(2),
    FIRM(3),
    BROKER_DEALER(4),
    MARKET_MAKER(5);

    public static final Words<Capacity> WORDS = new Words<>(values());

    private final int code;

    Capacity(int code) {
        this.code = code;
    }

    @Override
    public int code() {
        return code;
    }
}
