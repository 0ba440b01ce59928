package org.breakwater.engine.matching;

import org.breakwater.engine.book.Instrument;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.reference.Series;

/**
 * One order's turn in the market, as the rules below it see the rest of the engine. Risk limits, auctions, openings and
 * strategies all lie above those rules and must still hear from them, so every call that leads back up is here.
 *
 * <p>A method that says so may cancel any order, the one in hand included. Its caller must then look at that order's
 * size again.
 */
public interface Turn {
    /**
     * Brings an instrument up to date with the kills, purges and closes that are still under way, and says whether it
     * may be used. If not it is busy, and will be served at a tick. It may cancel orders.
     */
    boolean isFree(Instrument instrument);

    /** Whether the work in hand must stop here, which leaves the instrument busy. */
    boolean mustPause(Instrument instrument);

    /** Counts one side of a trade against its owner's risk limits, before the size is taken from it. */
    void onExecution(Order order, int qty);

    /** Ends a PIM whose price the order would leave outside the book. It may cancel orders. */
    void beforeResting(Order order);

    /** Routing has used up some of an away quote, or one that was lost is no longer waited for. */
    void onAwayQuoteTaken(Series series);

    /** The national best prices may have moved, which can end a Flash or free an opening. It may cancel orders. */
    void onAwayChange(Series series);

    /** Gives routed size that has come back a turn of its own. It may cancel orders. */
    void onReturn(Order order);

    /** A complex order has traded every leg of one step. It purges the quotes whose limits that has passed. */
    void endStep();

    /** The order has traded all that it may, so the risk limits that were passed are enforced. It may cancel orders. */
    void end();

    /**
     * Enforces the limits, and then triggers the stops and opens the series that are due. It may cancel orders, and no
     * caller may still hold a side of a quote.
     */
    void settle();
}
