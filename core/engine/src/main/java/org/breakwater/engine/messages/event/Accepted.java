package org.breakwater.engine.messages.event;

import org.breakwater.engine.messages.Capacity;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.Items;
import org.breakwater.engine.messages.Leg;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.TimeInForce;

/** An order passed its checks. Its trades and cancels follow. */
public final class Accepted extends Event {
    public int port;
    public final ClientId id = new ClientId();

    /** The exchange's number for the order, which it keeps across replaces. */
    public long order;

    public int identifier;
    public int series;
    public Side side = Side.BUY;
    public int qty;
    public long price = Price.NONE;
    public TimeInForce tif = TimeInForce.DAY;
    public Capacity capacity = Capacity.CUSTOMER;

    /** The national best opposite price on receipt, and the range limit that it gave (R1). */
    public long reference = Price.NONE;

    public long rangeLimit = Price.NONE;

    /** The auction that this responds to, if it is a response. */
    public int auction;

    public long stop = Price.NONE;

    /** A complex order has these two in place of a series. Its side and its price go with the legs as it gave them. */
    public int strategy;

    public final Items<Leg> legs = new Items<>(Leg::new);

    public Accepted() {
        super(EventType.ACCEPTED);
    }

    @Override
    public void layout(Fields fields) {
        port = fields.name("port", port, NameKind.PORT);
        fields.id("id", id);
        order = fields.number("order", order);
        identifier = fields.name("identifier", identifier, NameKind.IDENTIFIER);
        series = fields.name("series", series, NameKind.SERIES);
        side = fields.word("side", side, Side.WORDS);
        qty = fields.count("qty", qty);
        price = fields.price("price", price);
        tif = fields.word("tif", tif, TimeInForce.WORDS);
        capacity = fields.word("capacity", capacity, Capacity.WORDS);
        reference = fields.price("reference", reference);
        rangeLimit = fields.price("rangeLimit", rangeLimit);
        auction = fields.count("auction", auction);
        stop = fields.price("stop", stop);
        if (!fields.mayStop(strategy == 0 && legs.size() == 0)) {
            strategy = fields.count("strategy", strategy);
            fields.items("legs", legs);
        }
    }
}
