package org.breakwater.engine.records;

import org.breakwater.engine.codec.ReusedBytes;
import org.breakwater.engine.messages.AuctionType;
import org.breakwater.engine.messages.Capacity;
import org.breakwater.engine.messages.Side;
import org.jspecify.annotations.Nullable;

/** An auction begins or ends. Both are told in the terms that it began with. What is not disclosed is 0. */
public final class AuctionNotice {
    public boolean begins;
    public int number;
    public AuctionType type = AuctionType.FLASH;
    public int venue;
    public int series;

    /** Null if it is not disclosed. */
    public @Nullable Side side;

    public boolean hidesPrice;
    public boolean isMarket;
    public long price;
    public int qty;
    public boolean allOrNone;
    public Capacity capacity = Capacity.CUSTOMER;

    /** The exposed order's port, and its member's own fields, which may have a finer capacity. */
    public int port;

    public final ReusedBytes fields = new ReusedBytes();
}
