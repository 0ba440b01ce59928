package org.breakwater.engine.messages;

/** A yes or no that may be left to the rulebook. */
public enum Election implements Word {
    UNSET(1),
    TRUE(2),
    FALSE(3);

    public static final Words<Election> WORDS = new Words<>(values());

    private final int code;

    Election(int code) {
        this.code = code;
    }

    @Override
    public int code() {
        return code;
    }
}
