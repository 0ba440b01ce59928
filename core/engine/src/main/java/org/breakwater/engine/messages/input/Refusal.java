package org.breakwater.engine.messages.input;

import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.RejectReason;

/** A request that the port could not translate. It is journaled so that its reject can be sent again. */
public final class Refusal extends PortInput {
    public final ClientId id = new ClientId();
    public RejectReason reason = RejectReason.BAD_REQUEST;
    public String text = "";

    /** As much of the request as its reject must repeat, in the port's own notation. */
    public byte[] message = {};

    /** The protocol's own code for the reason. */
    public int code;

    /** The order that a refused replace named, which on OTTO is then cancelled. */
    public final ClientId replaces = new ClientId();

    /** Whose order the replace took that one to be. */
    public int identifier;

    public Refusal() {
        super(InputType.REFUSAL);
    }

    @Override
    public ClientId freshId() {
        return id;
    }

    @Override
    public ClientId id() {
        return id;
    }

    @Override
    public void layout(Fields fields) {
        super.layout(fields);
        fields.id("id", id);
        reason = fields.word("reason", reason, RejectReason.WORDS);
        text = fields.text("text", text);
        message = fields.bytes("message", message);
        code = fields.count("code", code);
        fields.id("replaces", replaces);
        identifier = fields.name("identifier", identifier, NameKind.IDENTIFIER);
    }
}
