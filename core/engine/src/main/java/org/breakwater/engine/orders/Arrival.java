package org.breakwater.engine.orders;

/** The ways by which size comes into the market. */
public enum Arrival {
    ORDER,
    /** One that loses the order its place. */
    REPLACE,
    QUOTE,
    /** A stop order that has been reached. */
    STOP,
    /** An opening has left it still able to trade. */
    LEFTOVER,
    /** An away market has not filled it. */
    RETURN
}
