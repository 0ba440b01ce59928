package org.breakwater.engine.messages;

/** What a risk limit counts. */
public enum Measure implements Word {
    ORDERS(1),
    CONTRACTS(2),
    /** Classes that a market maker has lost to its quote limits. */
    PURGES(3),
    VOLUME(4),
    PERCENTAGE(5),
    DELTA(6),
    VEGA(7);

    public static final Words<Measure> WORDS = new Words<>(values());

    private final int code;

    Measure(int code) {
        this.code = code;
    }

    @Override
    public int code() {
        return code;
    }
}
