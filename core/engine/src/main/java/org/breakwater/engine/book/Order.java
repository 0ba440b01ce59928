package org.breakwater.engine.book;

import org.breakwater.engine.messages.Capacity;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.TimeInForce;
import org.breakwater.engine.reference.Identifier;
import org.breakwater.engine.reference.Port;
import org.jspecify.annotations.Nullable;

/** An order, or one side of a quote. Instances are reused, so nothing may hold one after it is done. */
public final class Order {
    public final ClientId id = new ClientId();
    public long number;
    public Port port;
    public Identifier identifier;
    public Book book;
    public Side side = Side.BUY;
    /** {@link Price#NONE} for a market order. */
    public long price;

    public TimeInForce tif = TimeInForce.DAY;
    public Capacity capacity = Capacity.CUSTOMER;
    /** A quote's side has its badge for an id. */
    public boolean isQuote;

    public int qty;
    public int filled;
    /** Size that is being worked, and is not on the book. */
    public int incoming;

    public int resting;
    /** When it took its place in the queue. Lower is older. */
    public long priority;

    // The lists that an order is in run through the order itself, so that joining or leaving one allocates nothing.
    @Nullable
    Level level;

    @Nullable
    Order ahead;

    @Nullable
    Order behind;

    @Nullable
    Order nextWithHash;

    @Nullable
    Order previousOfPort;

    @Nullable
    Order nextOfPort;

    @Nullable
    Order previousOfIdentifier;

    @Nullable
    Order nextOfIdentifier;

    public Order(Port port, Identifier identifier, Book book) {
        this.port = port;
        this.identifier = identifier;
        this.book = book;
    }

    /** All that may yet trade. */
    public int open() {
        return incoming + resting;
    }

    /** The next in line at this price. */
    public @Nullable Order behind() {
        return behind;
    }

    /** Clears what an earlier use left behind. */
    public void begin(long number, Side side, int qty, long price) {
        this.number = number;
        this.side = side;
        this.qty = qty;
        this.price = price;
        filled = 0;
        incoming = qty;
        priority = 0;
    }
}
