package org.breakwater.engine.messages.input;

import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Fields;

/**
 * Asks what has become of an order. It changes nothing, and is journaled because its answer is in the port's stream.
 */
public final class OrderStatus extends PortInput {
    public final ClientId id = new ClientId();

    /** As much of the request as its answer must repeat if there is no such order, in the port's own notation. */
    public byte[] memo = {};

    public OrderStatus() {
        super(InputType.ORDER_STATUS);
    }

    @Override
    public void layout(Fields fields) {
        super.layout(fields);
        fields.required().id("id", id);
        memo = fields.bytes("memo", memo);
    }

    @Override
    public ClientId id() {
        return id;
    }
}
