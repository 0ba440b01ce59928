package org.breakwater.engine.messages.event;

import org.breakwater.engine.messages.AuctionType;
import org.breakwater.engine.messages.Capacity;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.Times;

/** An order's balance is exposed. It is off the book until the auction ends. */
public final class AuctionStarted extends Event {
    public int auction;
    public AuctionType auctionType = AuctionType.FLASH;
    public int port;
    public final ClientId id = new ClientId();
    public long order;
    public int venue;
    public int series;
    public Side side = Side.BUY;
    public long price = Price.NONE;
    public int qty;
    public Capacity capacity = Capacity.CUSTOMER;
    public long ends = Times.NONE;
    public long reference = Price.NONE;
    public long rangeLimit = Price.NONE;

    /** A Block order's sender may keep these three from the announcement. */
    public boolean hidePrice;

    public boolean hideQty;
    public boolean hideSide;
    public boolean allOrNone;

    public AuctionStarted() {
        super(EventType.AUCTION_STARTED);
    }

    @Override
    public void layout(Fields fields) {
        auction = fields.count("auction", auction);
        auctionType = fields.word("type", auctionType, AuctionType.WORDS);
        port = fields.name("port", port, NameKind.PORT);
        fields.id("id", id);
        order = fields.number("order", order);
        venue = fields.name("venue", venue, NameKind.VENUE);
        series = fields.name("series", series, NameKind.SERIES);
        side = fields.word("side", side, Side.WORDS);
        price = fields.price("price", price);
        qty = fields.count("qty", qty);
        capacity = fields.word("capacity", capacity, Capacity.WORDS);
        ends = fields.time("ends", ends);
        reference = fields.price("reference", reference);
        rangeLimit = fields.price("rangeLimit", rangeLimit);
        hidePrice = fields.flag("hidePrice", hidePrice, false);
        hideQty = fields.flag("hideQty", hideQty, false);
        hideSide = fields.flag("hideSide", hideSide, false);
        allOrNone = fields.flag("allOrNone", allOrNone, false);
    }
}
