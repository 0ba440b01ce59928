package org.breakwater.engine.records;

/** The best displayed price on one side of a book. A side that shows nothing is all zeros. */
public final class Top {
    public long price;
    public long size;
    /** The parts of the size that are each kind of customer's. */
    public long customerSize;

    public long professionalSize;

    public void clear() {
        price = 0;
        size = 0;
        customerSize = 0;
        professionalSize = 0;
    }
}
