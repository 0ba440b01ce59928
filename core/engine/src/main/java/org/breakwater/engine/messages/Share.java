package org.breakwater.engine.messages;

/** The rule that gave a resting order its part of a trade. */
public enum Share implements Word {
    TIME(1),
    CUSTOMER(2),
    PRO_RATA(3),
    /** The Primary Market Maker's entitlement. */
    PRIMARY(4),
    SMALL_ORDER(5),
    PREFERRED(6),
    /** Hidden size, after all that was displayed. */
    RESERVE(7),
    /** The counter-side of a PIM or a Facilitation. */
    GUARANTEE(8),
    AUTO_MATCH(9),
    /** An order that ended a PIM early. */
    MIDPOINT(10),
    CROSS(11),
    OPENING(12),
    /** Two complex orders met, and this is one leg. */
    COMPLEX(13);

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
