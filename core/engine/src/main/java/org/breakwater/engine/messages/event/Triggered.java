package org.breakwater.engine.messages.event;

import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Price;

/** A stop order has been reached, and arrives as a market or limit order. */
public final class Triggered extends Event {
    public int port;
    public final ClientId id = new ClientId();
    public long order;
    public long stop = Price.NONE;
    public long reference = Price.NONE;
    public long rangeLimit = Price.NONE;

    public Triggered() {
        super(EventType.TRIGGERED);
    }

    @Override
    public void layout(Fields fields) {
        port = fields.name("port", port, NameKind.PORT);
        fields.id("id", id);
        order = fields.number("order", order);
        stop = fields.price("stop", stop);
        reference = fields.price("reference", reference);
        rangeLimit = fields.price("rangeLimit", rangeLimit);
    }
}
