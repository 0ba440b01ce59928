package org.breakwater.engine.book;

/** What an order may be, or be allowed, beyond its price, its size and its time in force. */
public enum Instruction {
    FLASH(1),
    ROUTE(2),
    SWEEP(4),
    INTERMARKET_SWEEP(8),
    ALL_OR_NONE(16),
    OPENING_SWEEP(32),
    RESPONSE(64),
    /** A stop that has been reached, and has yet to trigger. */
    HELD(128);

    final int bit;

    Instruction(int bit) {
        this.bit = bit;
    }
}
