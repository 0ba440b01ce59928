package org.breakwater.engine.messages;

/** How long an order may wait for a trade. */
public enum TimeInForce implements Word {
    DAY(1),
    /** Immediate or cancel. */
    IOC(2),
    /** Fill or kill. */
    FOK(3),
    /** Good till cancelled. */
    GTC(4),
    /** Good till the close on a date. */
    GTD(5),
    /** For the opening only. */
    OPG(6);

    public static final Words<TimeInForce> WORDS = new Words<>(values());

    private final int code;

    TimeInForce(int code) {
        this.code = code;
    }

    @Override
    public int code() {
        return code;
    }

    public boolean outlivesDay() {
        return this == GTC || this == GTD;
    }

    public boolean rests() {
        return this != IOC && this != FOK;
    }
}
