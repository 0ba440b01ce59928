package org.breakwater.engine.messages;

/** What a port speaks. */
public enum Protocol implements Word {
    FIX(1),
    OTTO(2),
    SQF(3),
    /** The console's order ticket, which stands for ISE's Precise. It has no session, and so none to lose. */
    TICKET(4),
    /** A FIX session that copies what identifiers do on other ports, and may do nothing itself. */
    DROP(5);

    public static final Words<Protocol> WORDS = new Words<>(values());

    private final int code;

    Protocol(int code) {
        this.code = code;
    }

    public boolean isFix() {
        return this == FIX || this == DROP;
    }

    @Override
    public int code() {
        return code;
    }
}
