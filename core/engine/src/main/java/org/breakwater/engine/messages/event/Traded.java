package org.breakwater.engine.messages.event;

import org.breakwater.engine.messages.AuctionType;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Share;
import org.breakwater.engine.messages.Side;
import org.jspecify.annotations.Nullable;

/** Two parties traded. A party is an order's id, or a quote's badge. */
public final class Traded extends Event {
    public int venue;
    public int series;
    public long price = Price.NONE;
    public int qty;
    public final ClientId buyer = new ClientId();
    public final ClientId seller = new ClientId();

    /** Counts the exchange's trades from 1. */
    public long trade;

    /** The side that was incoming. */
    public Side taker = Side.BUY;

    public Share share = Share.TIME;

    /** The order's number, or that of the quote's side. */
    public long buyOrder;

    public int buyPort;
    public int buyIdentifier;
    public long sellOrder;
    public int sellPort;
    public int sellIdentifier;

    /** The auction whose end this was part of. */
    public int auction;

    /**
     * Where it was shared out by size: the resting size, all of the size still to be served, and what was left to
     * share.
     */
    public int shareSize;

    public long shareAmong;
    public int shareOf;

    public @Nullable AuctionType auctionType;

    /** The taker's, if that is a complex order and this is one of its legs. */
    public int strategy;

    public Traded() {
        super(EventType.TRADED);
    }

    @Override
    public void layout(Fields fields) {
        venue = fields.name("venue", venue, NameKind.VENUE);
        series = fields.name("series", series, NameKind.SERIES);
        price = fields.price("price", price);
        qty = fields.count("qty", qty);
        fields.id("buyer", buyer);
        fields.id("seller", seller);
        trade = fields.number("trade", trade);
        taker = fields.word("taker", taker, Side.WORDS);
        share = fields.word("share", share, Share.WORDS);
        buyOrder = fields.number("buyOrder", buyOrder);
        buyPort = fields.name("buyPort", buyPort, NameKind.PORT);
        buyIdentifier = fields.name("buyIdentifier", buyIdentifier, NameKind.IDENTIFIER);
        sellOrder = fields.number("sellOrder", sellOrder);
        sellPort = fields.name("sellPort", sellPort, NameKind.PORT);
        sellIdentifier = fields.name("sellIdentifier", sellIdentifier, NameKind.IDENTIFIER);
        auction = fields.count("auction", auction);
        shareSize = fields.count("shareSize", shareSize);
        shareAmong = fields.number("shareAmong", shareAmong);
        shareOf = fields.count("shareOf", shareOf);
        auctionType = fields.optionalWord("auctionType", auctionType, AuctionType.WORDS);
        strategy = fields.count("strategy", strategy);
    }
}
