package org.breakwater.engine.messages;

/** Where a venue, or one series on it, is in its day. */
public enum Phase implements Word {
    TRADING(1),
    /** Orders and quotes gather, and nothing trades. */
    PRE_OPEN(2),
    /** Of a venue: it is in hours, and each series opens when it is ready. Of a series: it is not ready yet. */
    OPENING(3),
    HALTED(4),
    CLOSED(5);

    public static final Words<Phase> WORDS = new Words<>(values());

    private final int code;

    Phase(int code) {
        this.code = code;
    }

    @Override
    public int code() {
        return code;
    }
}
