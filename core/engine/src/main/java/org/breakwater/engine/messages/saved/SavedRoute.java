package org.breakwater.engine.messages.saved;

import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Price;

/** A piece of an order that is at an away market. */
public final class SavedRoute extends Saved {
    public int route;
    public int port;
    public final ClientId id = new ClientId();
    public int market;
    public long price = Price.NONE;
    public int qty;

    public SavedRoute() {
        super(SavedType.ROUTE);
    }

    @Override
    public void layout(Fields fields) {
        route = fields.required().count("route", route);
        port = fields.required().name("port", port, NameKind.PORT);
        fields.required().id("id", id);
        market = fields.required().name("market", market, NameKind.MARKET);
        price = fields.required().price("price", price);
        qty = fields.required().count("qty", qty);
    }
}
