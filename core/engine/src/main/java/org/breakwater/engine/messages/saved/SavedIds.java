package org.breakwater.engine.messages.saved;

import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;

/** An id that a port has used today, or up to a hundred that begin with it. */
public final class SavedIds extends Saved {
    public int port;
    public final ClientId id = new ClientId();

    /**
     * A bit for each of the endings 00 to 63, and in the next field for 64 to 99. With neither, it is the id itself.
     */
    public long low;

    public long high;

    public SavedIds() {
        super(SavedType.USED_IDS);
    }

    @Override
    public void layout(Fields fields) {
        port = fields.required().name("port", port, NameKind.PORT);
        fields.required().id("id", id);
        low = fields.number("low", low);
        high = fields.number("high", high);
    }
}
