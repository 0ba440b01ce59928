package org.breakwater.engine.messages.event;

import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.RejectReason;

/** A login was refused. A session that was live stays so. */
public final class LoginRejected extends Event {
    public int port;
    public RejectReason reason = RejectReason.BAD_REQUEST;
    public String text = "";

    public LoginRejected() {
        super(EventType.LOGIN_REJECTED);
    }

    @Override
    public void layout(Fields fields) {
        port = fields.name("port", port, NameKind.PORT);
        reason = fields.word("reason", reason, RejectReason.WORDS);
        text = fields.text("text", text);
    }
}
