package org.breakwater.engine.messages.saved;

import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;

/** An id that a port has used today, up to a hundred that begin with it, or a page of fingerprints. */
public final class SavedIds extends Saved {
    public int port;
    public final ClientId id = new ClientId();

    /**
     * A bit for each of the endings 00 to 63, and in the next field for 64 to 99. With neither, it is the id itself.
     */
    public long low;

    public long high;
    /** In place of an id: which of its port's pages this is, from 1. */
    public int page;
    /** For each, a fingerprint in eight bytes and its bits in four, little-endian. */
    public byte[] entries = {};

    public SavedIds() {
        super(SavedType.USED_IDS);
    }

    @Override
    public void layout(Fields fields) {
        port = fields.required().name("port", port, NameKind.PORT);
        fields.required().id("id", id);
        low = fields.number("low", low);
        high = fields.number("high", high);
        page = fields.count("page", page);
        entries = fields.bytes("entries", entries);
    }
}
