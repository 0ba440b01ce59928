package org.breakwater.engine.messages.event;

import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Price;

/** An away market filled some of a routed piece. */
public final class FilledAway extends Event {
    public int route;
    public int port;
    public final ClientId id = new ClientId();
    public long order;
    public int market;
    public long price = Price.NONE;
    public int qty;

    public FilledAway() {
        super(EventType.FILLED_AWAY);
    }

    @Override
    public void layout(Fields fields) {
        route = fields.count("route", route);
        port = fields.name("port", port, NameKind.PORT);
        fields.id("id", id);
        order = fields.number("order", order);
        market = fields.name("market", market, NameKind.MARKET);
        price = fields.price("price", price);
        qty = fields.count("qty", qty);
    }
}
