package org.breakwater.engine.messages.event;

import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.RejectReason;

/** A quote was refused. The badge's last quote stands. */
public final class QuoteRejected extends Event {
    public int port;
    public int identifier;
    public int series;
    public RejectReason reason = RejectReason.BAD_REQUEST;

    public QuoteRejected() {
        super(EventType.QUOTE_REJECTED);
    }

    @Override
    public void layout(Fields fields) {
        port = fields.name("port", port, NameKind.PORT);
        identifier = fields.name("identifier", identifier, NameKind.IDENTIFIER);
        series = fields.name("series", series, NameKind.SERIES);
        reason = fields.word("reason", reason, RejectReason.WORDS);
    }
}
