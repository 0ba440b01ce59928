package org.breakwater.engine.book;

import org.breakwater.engine.messages.AddLiquidity;
import org.breakwater.engine.messages.AuctionType;
import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.Capacity;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.TimeInForce;
import org.breakwater.engine.reference.Identifier;
import org.breakwater.engine.reference.Port;
import org.jspecify.annotations.Nullable;

/** An order, or one side of a quote. Instances are reused, so nothing may hold one after it is done. */
public sealed class Order extends Link permits LiveOrder {
    public final ClientId id;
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

    /** A response is never on the book, except while its auction is being allocated. */
    public boolean isResponse;

    public boolean mayFlash;
    public boolean mayRoute;
    public boolean isSweep;
    public boolean isIso;
    public boolean allOrNone;
    public boolean isOpeningSweep;
    public @Nullable Terms terms;

    public int qty;
    public int filled;
    /** Size that is being worked, and is not on the book. */
    public int incoming;

    public int resting;
    /** The part of that which is reserve. */
    public int hidden;

    /** Size that is out at away markets. */
    public int away;
    /** Why whatever comes back is to be cancelled, if it is. */
    public @Nullable CancelReason cancelOnReturn;
    /** The auction that it is exposed in or responds to, or 0. */
    public int auction;

    public @Nullable AuctionType auctionType;

    /** The price that its trade range was worked out from. Both this and the limit are absent if it has none. */
    public long reference;

    public long rangeLimit;

    @Nullable
    Level level;

    public Order(Port port, Identifier identifier, Book book, ClientId id) {
        this.id = id;
        this.port = port;
        this.identifier = identifier;
        this.book = book;
    }

    /** Where a market order waits for an opening: ahead of every price. */
    public static long atMarket(Side side) {
        return side == Side.BUY ? Price.MAX + Price.CENT : 0;
    }

    public long bookPrice() {
        return price == Price.NONE ? atMarket(side) : price;
    }

    public int shown() {
        return resting - hidden;
    }

    /** The price that it is waiting for, if it is a stop order that has not been triggered. */
    public long stop() {
        return terms == null ? Price.NONE : terms.stop;
    }

    public boolean isReserve() {
        return terms != null && terms.display > 0;
    }

    public @Nullable AddLiquidity addLiquidity() {
        return terms == null ? null : terms.addLiquidity;
    }

    /** A PIM cannot be withdrawn once it has begun, and nor can a response to it (K5, L13). */
    public boolean isInPim() {
        return auctionType == AuctionType.PIM;
    }

    /** K5: Opening Sweeps, auction orders and responses. An ordinary order in a Flash is none of these. */
    public boolean goesWithAnyKill() {
        return isOpeningSweep || isResponse || (auctionType != null && auctionType != AuctionType.FLASH);
    }

    public void join(int auction, @Nullable AuctionType type) {
        this.auction = auction;
        this.auctionType = type;
    }

    /** All that may yet trade. */
    public int open() {
        return incoming + resting + away;
    }

    /** The worst price at which it may trade or be routed: the tighter of its own limit and its range's. */
    public long cap() {
        return side.better(price, rangeLimit);
    }

    /**
     * The worst price at which it may trade here, which only an intermarket sweep lets be worse than the away markets'.
     */
    public long capHere() {
        return isIso ? cap() : side.better(cap(), book.away.facing(side));
    }

    /** The next in line at this price. */
    public @Nullable Order behind() {
        return behind instanceof Order order ? order : null;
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
        isResponse = false;
        mayFlash = false;
        mayRoute = false;
        isSweep = false;
        isIso = false;
        allOrNone = false;
        cancelOnReturn = null;
        isOpeningSweep = false;
        terms = null;
        join(0, null);
        reference = Price.NONE;
        rangeLimit = Price.NONE;
    }
}
