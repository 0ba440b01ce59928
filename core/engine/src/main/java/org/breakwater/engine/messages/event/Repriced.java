package org.breakwater.engine.messages.event;

import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Price;

/** An add-liquidity-only order has been put one tick behind the price that it would have locked or crossed. */
public final class Repriced extends Event {
    public int port;
    public final ClientId id = new ClientId();
    public long order;
    public long price = Price.NONE;

    public Repriced() {
        super(EventType.REPRICED);
    }

    @Override
    public void layout(Fields fields) {
        port = fields.name("port", port, NameKind.PORT);
        fields.id("id", id);
        order = fields.number("order", order);
        price = fields.price("price", price);
    }
}
