package org.breakwater.engine.messages;

/** The rule that gave a resting order its part of a trade. */
public enum Share implements Word {
    TIME(1),
    CUSTOMER(2),
    PRO_RATA(3);

    public static final Words<Share> WORDS = new Words<>(values());

    private final int code;

    Share(int code) {
        this.code = code;
    }

    @Override
    public int code() {
        return code;
    }
}
