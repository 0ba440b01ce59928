package org.breakwater.engine.messages;

/** What becomes of an add-liquidity-only order that would lock or cross a market. */
public enum AddLiquidity implements Word {
    CANCEL(1),
    REPRICE(2);

    public static final Words<AddLiquidity> WORDS = new Words<>(values());

    private final int code;

    AddLiquidity(int code) {
        this.code = code;
    }

    @Override
    public int code() {
        return code;
    }
}
