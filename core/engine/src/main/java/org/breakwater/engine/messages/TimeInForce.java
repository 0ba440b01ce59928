package org.breakwater.engine.messages;

/** How long an order may wait for a trade. */
public enum TimeInForce implements Word {
    DAY(1),
    /** Immediate or cancel. */
    IOC(2),
    /** Fill or kill. */
    FOK(3),
    /** Good till cancelled. */
    GTC(4);

    public static final Words<TimeInForce> WORDS = new Words<>(values());

    private final int code;

    TimeInForce(int code) {
        this.code = code;
    }

    @Override
    public int code() {
        return code;
    }

    public boolean rests() {
        return this != IOC && this != FOK;
    }
}
