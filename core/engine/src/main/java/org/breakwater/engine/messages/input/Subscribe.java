package org.breakwater.engine.messages.input;

import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;

/** Chooses a session's optional notifications. It is journaled because it changes what the port's stream holds. */
public final class Subscribe extends PortInput {
    public final ClientId id = new ClientId();
    public int identifier;

    /** As the port's protocol names them. */
    public String letters = "";

    /** As on an order. */
    public byte[] memo = {};

    public Subscribe() {
        super(InputType.SUBSCRIBE);
    }

    @Override
    public void layout(Fields fields) {
        super.layout(fields);
        fields.id("id", id);
        identifier = fields.name("identifier", identifier, NameKind.IDENTIFIER);
        letters = fields.text("letters", letters);
        memo = fields.bytes("memo", memo);
    }

    @Override
    public ClientId id() {
        return id;
    }

    @Override
    public ClientId freshId() {
        return id;
    }
}
