package org.breakwater.engine.messages.event;

import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Price;

/** A trade has been busted, or its price adjusted. Its type says which. No book or order changes. */
public final class Ruled extends Event {
    public int venue;
    public int series;
    public long trade;
    public int qty;

    /** The price that stood until now, and the new one, which a bust does not have. */
    public long price = Price.NONE;

    public long newPrice = Price.NONE;
    public long buyOrder;
    public int buyPort;
    public int buyIdentifier;
    public long sellOrder;
    public int sellPort;
    public int sellIdentifier;

    /** The day's adjustments are numbered from 1. These are the one that stood until now, if any, and this one. */
    public int undoes;

    public int adjustment;
    public String reason = "";
    public String operator = "";

    private Ruled(EventType type) {
        super(type);
    }

    public static Ruled busted() {
        return new Ruled(EventType.BUSTED);
    }

    public static Ruled adjusted() {
        return new Ruled(EventType.ADJUSTED);
    }

    @Override
    public void layout(Fields fields) {
        venue = fields.name("venue", venue, NameKind.VENUE);
        series = fields.name("series", series, NameKind.SERIES);
        trade = fields.number("trade", trade);
        qty = fields.count("qty", qty);
        price = fields.price("price", price);
        newPrice = fields.price("newPrice", newPrice);
        buyOrder = fields.number("buyOrder", buyOrder);
        buyPort = fields.name("buyPort", buyPort, NameKind.PORT);
        buyIdentifier = fields.name("buyIdentifier", buyIdentifier, NameKind.IDENTIFIER);
        sellOrder = fields.number("sellOrder", sellOrder);
        sellPort = fields.name("sellPort", sellPort, NameKind.PORT);
        sellIdentifier = fields.name("sellIdentifier", sellIdentifier, NameKind.IDENTIFIER);
        undoes = fields.count("undoes", undoes);
        adjustment = fields.count("adjustment", adjustment);
        reason = fields.text("reason", reason);
        operator = fields.text("operator", operator);
    }
}
