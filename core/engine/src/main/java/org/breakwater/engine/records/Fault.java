package org.breakwater.engine.records;

/** What exactly a refused request ran into, for protocols whose codes are finer than the engine's reasons. */
public enum Fault {
    /** The reason says it all. */
    NONE,

    // One of its own terms.
    CLASS,
    SERIES,
    SIDE,
    QTY,
    PRICE,
    ORDER_TYPE,
    TIME_IN_FORCE,
    CAPACITY,
    INTERMARKET_SWEEP,
    FLASH,
    MIN_QTY,
    RESERVE,
    ADD_LIQUIDITY,
    PREFERENCE,
    AUCTION_TYPE,
    CROSS_TYPE,

    // The state of the market.
    NOT_YET_OPEN,
    OPEN,
    HALTED,
    CLOSED,
    LIMIT_STATE,
    AUCTION_ENDED
}
