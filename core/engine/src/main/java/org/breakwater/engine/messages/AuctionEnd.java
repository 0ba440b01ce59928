package org.breakwater.engine.messages;

/** Why an auction ended. */
public enum AuctionEnd implements Word {
    TIMER(1),
    /** This book came to have the national best price. */
    EXECUTABLE(2),
    /** An order arrived that could trade with it, or that changed a PIM's market. */
    MET(3),
    /** Its order was cancelled or replaced. */
    WITHDRAWN(4),
    /** Trading in its series stopped, by a halt or the close. */
    HALTED(5),
    /** The exchange restarted. */
    RESTART(6);

    public static final Words<AuctionEnd> WORDS = new Words<>(values());

    private final int code;

    AuctionEnd(int code) {
        this.code = code;
    }

    @Override
    public int code() {
        return code;
    }
}
