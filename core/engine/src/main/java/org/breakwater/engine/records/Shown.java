package org.breakwater.engine.records;

/** What the market is shown of an order, or of a side of a quote. It is all zeros if that is nothing. */
public final class Shown {
    /** Its name on the feed, which changes whenever it loses its place in the queue. */
    public long reference;

    public long price;
    public int size;

    public Shown set(long reference, long price, int size) {
        boolean shows = size > 0 && price > 0;
        this.reference = shows ? reference : 0;
        this.price = shows ? price : 0;
        this.size = shows ? size : 0;
        return this;
    }

    public Shown clear() {
        return set(0, 0, 0);
    }
}
