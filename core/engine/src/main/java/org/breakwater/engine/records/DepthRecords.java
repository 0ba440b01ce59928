package org.breakwater.engine.records;

import org.breakwater.engine.codec.ReusedBytes;
import org.breakwater.engine.messages.Capacity;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.event.Traded;

/** Hears of each change to what one venue's books show, order by order. A book that is not trading shows nothing. */
public interface DepthRecords {
    /** What is shown of the series may be about to change, so a snapshot that is under way must take it now. */
    void beforeChange(int series);

    /** The fields are its member's own, as they came to that port. */
    void onOrderAdded(int series, Shown order, Side side, Capacity capacity, int port, ReusedBytes fields);

    /** Either side may show nothing. */
    void onQuoteAdded(int series, Shown bid, Shown ask);

    /** Both sides have lost their places. */
    void onQuoteReplaced(int series, Shown oldBid, Shown bid, Shown oldAsk, Shown ask);

    void onQuoteDeleted(int series, Shown bid, Shown ask);

    /** It has lost its place. */
    void onReplaced(int series, Shown old, Shown now);

    /** It has kept its place, with another price or size. */
    void onUpdated(int series, Shown now);

    /** An order has kept its place and its price, and shows so much less. */
    void onReduced(int series, Shown order, int qty);

    void onDeleted(int series, Shown old);

    /** A trade takes what it can from what the maker shows, which may be nothing. */
    void onTraded(Traded trade, OrderUpdate taker, Shown maker);

    /** Follows an input's trades, and an opening's. */
    void afterTrades();
}
