package org.breakwater.engine.messages.event;

import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Times;

/** A port's next sessions will have this timeout. */
public final class TimeoutSet extends Event {
    public int port;
    public long timeout = Times.NONE;

    public TimeoutSet() {
        super(EventType.TIMEOUT_SET);
    }

    @Override
    public void layout(Fields fields) {
        port = fields.name("port", port, NameKind.PORT);
        timeout = fields.duration("timeout", timeout);
    }
}
