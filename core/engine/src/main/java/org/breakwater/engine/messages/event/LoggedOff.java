package org.breakwater.engine.messages.event;

import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.LogoffReason;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Times;

/** A session ended. What that removes follows. */
public final class LoggedOff extends Event {
    public int port;
    public LogoffReason reason = LogoffReason.LOGOUT;
    public long lastHeard = Times.NONE;

    public LoggedOff() {
        super(EventType.LOGGED_OFF);
    }

    @Override
    public void layout(Fields fields) {
        port = fields.name("port", port, NameKind.PORT);
        reason = fields.word("reason", reason, LogoffReason.WORDS);
        lastHeard = fields.time("lastHeard", lastHeard);
    }
}
