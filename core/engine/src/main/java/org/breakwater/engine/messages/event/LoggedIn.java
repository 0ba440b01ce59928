package org.breakwater.engine.messages.event;

import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Times;

/** A session began. */
public final class LoggedIn extends Event {
    public int port;
    public long timeout = Times.NONE;

    public LoggedIn() {
        super(EventType.LOGGED_IN);
    }

    @Override
    public void layout(Fields fields) {
        port = fields.name("port", port, NameKind.PORT);
        timeout = fields.duration("timeout", timeout);
    }
}
