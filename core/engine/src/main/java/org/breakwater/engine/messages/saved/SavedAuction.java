package org.breakwater.engine.messages.saved;

import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Times;

/** A running auction, and the order that it exposes. */
public final class SavedAuction extends Saved {
    public int auction;
    public int port;
    public final ClientId id = new ClientId();
    public long ends = Times.NONE;

    public SavedAuction() {
        super(SavedType.AUCTION);
    }

    @Override
    public void layout(Fields fields) {
        auction = fields.required().count("auction", auction);
        port = fields.required().name("port", port, NameKind.PORT);
        fields.required().id("id", id);
        ends = fields.required().time("ends", ends);
    }
}
