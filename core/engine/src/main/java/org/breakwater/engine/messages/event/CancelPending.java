package org.breakwater.engine.messages.event;

import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;

/** All that is left of an order is at away markets. Whatever comes back will be cancelled. */
public final class CancelPending extends Event {
    public int port;
    public final ClientId id = new ClientId();
    public long order;
    public int qty;
    public CancelReason reason = CancelReason.USER;

    public CancelPending() {
        super(EventType.CANCEL_PENDING);
    }

    @Override
    public void layout(Fields fields) {
        port = fields.name("port", port, NameKind.PORT);
        fields.id("id", id);
        order = fields.number("order", order);
        qty = fields.count("qty", qty);
        reason = fields.word("reason", reason, CancelReason.WORDS);
    }
}
