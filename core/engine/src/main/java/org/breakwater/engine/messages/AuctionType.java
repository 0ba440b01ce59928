package org.breakwater.engine.messages;

/** What kind of auction. */
public enum AuctionType implements Word {
    FLASH(1),
    /** The Price Improvement Mechanism. */
    PIM(2),
    FACILITATION(3),
    SOLICITATION(4),
    BLOCK(5);

    /** The share of a PIM or a Facilitation that its counter-side is guaranteed. */
    public static final int GUARANTEED_PERCENT = 40;

    public static final Words<AuctionType> WORDS = new Words<>(values());

    private final int code;

    AuctionType(int code) {
        this.code = code;
    }

    @Override
    public int code() {
        return code;
    }
}
