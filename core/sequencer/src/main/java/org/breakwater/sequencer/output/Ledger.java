package org.breakwater.sequencer.output;

import org.breakwater.engine.messages.input.Ruling;

/** Keeps what a ruling needs to know of each of the day's trades. */
public interface Ledger extends Publisher {
    /** Adds the ruling's trades, if there has been such a trade. Any thread may ask. */
    void describe(Ruling ruling);
}
