package org.breakwater.engine.messages.event;

import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;

/** A reserve order shows this much of its size, from the back of its queue. */
public final class Displayed extends Event {
    public int port;
    public final ClientId id = new ClientId();
    public long order;
    public int qty;

    public Displayed() {
        super(EventType.DISPLAYED);
    }

    @Override
    public void layout(Fields fields) {
        port = fields.name("port", port, NameKind.PORT);
        fields.id("id", id);
        order = fields.number("order", order);
        qty = fields.count("qty", qty);
    }
}
