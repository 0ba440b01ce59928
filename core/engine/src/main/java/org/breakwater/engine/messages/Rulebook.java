package org.breakwater.engine.messages;

/** Whose rules a venue trades under. */
public enum Rulebook implements Word {
    ISE(1),
    NOM(2);

    public static final Words<Rulebook> WORDS = new Words<>(values());

    private final int code;

    Rulebook(int code) {
        this.code = code;
    }

    @Override
    public int code() {
        return code;
    }
}
