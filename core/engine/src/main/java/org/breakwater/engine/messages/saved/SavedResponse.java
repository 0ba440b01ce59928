package org.breakwater.engine.messages.saved;

import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;

/** Makes an order a response to an auction. */
public final class SavedResponse extends Saved {
    public int auction;
    public int port;
    public final ClientId id = new ClientId();

    public SavedResponse() {
        super(SavedType.RESPONSE);
    }

    @Override
    public void layout(Fields fields) {
        auction = fields.required().count("auction", auction);
        port = fields.required().name("port", port, NameKind.PORT);
        fields.required().id("id", id);
    }
}
