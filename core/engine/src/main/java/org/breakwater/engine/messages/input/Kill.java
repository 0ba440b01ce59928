package org.breakwater.engine.messages.input;

import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;

/** A port's Kill Switch request, for one identifier's orders (K1). */
public final class Kill extends PortInput {

    /** The port's first identifier, if absent. */
    public int identifier;

    public final ClientId id = new ClientId();

    /** As on an order. */
    public byte[] memo = {};

    /** As on an order. */
    public String user = "";

    public Kill() {
        super(InputType.KILL);
    }

    @Override
    public void layout(Fields fields) {
        super.layout(fields);
        identifier = fields.name("identifier", identifier, NameKind.IDENTIFIER);
        fields.id("id", id);
        memo = fields.bytes("memo", memo);
        user = fields.text("user", user);
    }

    @Override
    public ClientId freshId() {
        return id;
    }

    @Override
    public ClientId id() {
        return id;
    }
}
