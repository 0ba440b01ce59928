package org.breakwater.engine.messages.event;

import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.RejectReason;

/** An input was refused, and changed nothing. */
public final class Rejected extends Event {
    public int port;
    public final ClientId id = new ClientId();
    public RejectReason reason = RejectReason.BAD_REQUEST;

    /** More than the reason says, if there is more. */
    public String text = "";

    public Rejected() {
        super(EventType.REJECTED);
    }

    /** For people. */
    public String why() {
        return text.isEmpty() ? reason.meaning() : text;
    }

    @Override
    public void layout(Fields fields) {
        port = fields.name("port", port, NameKind.PORT);
        fields.id("id", id);
        reason = fields.word("reason", reason, RejectReason.WORDS);
        text = fields.text("text", text);
    }
}
