package org.breakwater.engine.messages.event;

import org.breakwater.engine.messages.Capacity;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;

/** A piece of an order was sent to an away market, as an IOC intermarket sweep. */
public final class Routed extends Event {
    public int route;
    public int port;
    public final ClientId id = new ClientId();
    public long order;
    public int market;
    public int series;
    public Side side = Side.BUY;
    public long price = Price.NONE;
    public int qty;
    public Capacity capacity = Capacity.CUSTOMER;
    public long reference = Price.NONE;
    public long rangeLimit = Price.NONE;

    public Routed() {
        super(EventType.ROUTED);
    }

    @Override
    public void layout(Fields fields) {
        route = fields.count("route", route);
        port = fields.name("port", port, NameKind.PORT);
        fields.id("id", id);
        order = fields.number("order", order);
        market = fields.name("market", market, NameKind.MARKET);
        series = fields.name("series", series, NameKind.SERIES);
        side = fields.word("side", side, Side.WORDS);
        price = fields.price("price", price);
        qty = fields.count("qty", qty);
        capacity = fields.word("capacity", capacity, Capacity.WORDS);
        reference = fields.price("reference", reference);
        rangeLimit = fields.price("rangeLimit", rangeLimit);
    }
}
