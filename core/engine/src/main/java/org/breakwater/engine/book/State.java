package org.breakwater.engine.book;

import org.breakwater.engine.reference.ReferenceData;

/** What the rules share: the listings, the books, and the orders in them. */
public final class State {
    public final ReferenceData reference = new ReferenceData();
    public final Books books = new Books();
    public final LiveOrders live = new LiveOrders();
    public final UsedIds usedIds = new UsedIds();
    public final Numbers numbers = new Numbers();
}
