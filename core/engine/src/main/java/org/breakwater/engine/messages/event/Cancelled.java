package org.breakwater.engine.messages.event;

import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Price;

/** Size was taken from an order. */
public final class Cancelled extends Event {
    public int port;
    public final ClientId id = new ClientId();
    public long order;
    public int qty;
    public CancelReason reason = CancelReason.USER;

    /** What the order still has at away markets. */
    public int away;

    /** These three are the prices that stopped it, if prices did. */
    public long reference = Price.NONE;

    public long rangeLimit = Price.NONE;
    public long awayPrice = Price.NONE;

    public Cancelled() {
        super(EventType.CANCELLED);
    }

    @Override
    public void layout(Fields fields) {
        port = fields.name("port", port, NameKind.PORT);
        fields.id("id", id);
        order = fields.number("order", order);
        qty = fields.count("qty", qty);
        reason = fields.word("reason", reason, CancelReason.WORDS);
        away = fields.count("away", away);
        reference = fields.price("reference", reference);
        rangeLimit = fields.price("rangeLimit", rangeLimit);
        awayPrice = fields.price("awayPrice", awayPrice);
    }
}
