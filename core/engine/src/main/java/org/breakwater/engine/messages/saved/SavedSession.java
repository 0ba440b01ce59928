package org.breakwater.engine.messages.saved;

import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Times;

/** A port that is logged in, or for which operations have set a timeout, or a fill that it is owed from yesterday. */
public final class SavedSession extends Saved {
    public int port;
    public long standingTimeout = Times.NONE;

    /** Absent unless it is logged in. */
    public long lastHeard = Times.NONE;

    public long timeout = Times.NONE;
    /** In place of those three. */
    public byte[] carried = {};

    public SavedSession() {
        super(SavedType.SESSION);
    }

    @Override
    public void layout(Fields fields) {
        port = fields.required().name("port", port, NameKind.PORT);
        standingTimeout = fields.duration("standingTimeout", standingTimeout);
        lastHeard = fields.time("lastHeard", lastHeard);
        timeout = fields.duration("timeout", timeout);
        carried = fields.bytes("carried", carried);
    }
}
