package org.breakwater.engine.messages.event;

import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.TimeInForce;

/** An order has new terms and a new id. */
public final class Replaced extends Event {
    public int port;

    /** The new id. */
    public final ClientId id = new ClientId();

    public long order;

    /** The new total, fills included. */
    public int qty;

    public long price = Price.NONE;
    public TimeInForce tif = TimeInForce.DAY;
    public boolean keptPriority;

    /** Of the new range, if it lost its priority and so came in afresh. */
    public long reference = Price.NONE;

    public long rangeLimit = Price.NONE;

    public long stop = Price.NONE;

    public Replaced() {
        super(EventType.REPLACED);
    }

    @Override
    public void layout(Fields fields) {
        port = fields.name("port", port, NameKind.PORT);
        fields.id("id", id);
        order = fields.number("order", order);
        qty = fields.count("qty", qty);
        price = fields.price("price", price);
        tif = fields.word("tif", tif, TimeInForce.WORDS);
        keptPriority = fields.flag("keptPriority", keptPriority, false);
        reference = fields.price("reference", reference);
        rangeLimit = fields.price("rangeLimit", rangeLimit);
        stop = fields.price("stop", stop);
    }
}
