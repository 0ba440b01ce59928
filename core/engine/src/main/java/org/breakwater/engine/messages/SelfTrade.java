package org.breakwater.engine.messages;

/** Whose interest counts as a market maker's own, which it never trades with. */
public enum SelfTrade implements Word {
    BADGE(1),
    FIRM(2);

    public static final Words<SelfTrade> WORDS = new Words<>(values());

    private final int code;

    SelfTrade(int code) {
        this.code = code;
    }

    @Override
    public int code() {
        return code;
    }
}
