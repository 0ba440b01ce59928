package org.breakwater.engine.messages.event;

import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;

/** Routed size came back unfilled. What becomes of it follows. */
public final class Returned extends Event {
    public int route;
    public int port;
    public final ClientId id = new ClientId();
    public long order;
    public int qty;

    public Returned() {
        super(EventType.RETURNED);
    }

    @Override
    public void layout(Fields fields) {
        route = fields.count("route", route);
        port = fields.name("port", port, NameKind.PORT);
        fields.id("id", id);
        order = fields.number("order", order);
        qty = fields.count("qty", qty);
    }
}
