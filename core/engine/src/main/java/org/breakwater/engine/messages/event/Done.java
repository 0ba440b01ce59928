package org.breakwater.engine.messages.event;

import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;

/** A request that has no event of its own has been carried out. */
public final class Done extends Event {
    public int port;
    public final ClientId id = new ClientId();

    public Done() {
        super(EventType.DONE);
    }

    @Override
    public void layout(Fields fields) {
        port = fields.name("port", port, NameKind.PORT);
        fields.id("id", id);
    }
}
