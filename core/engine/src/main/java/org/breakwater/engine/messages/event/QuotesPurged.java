package org.breakwater.engine.messages.event;

import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;

/** All of a badge's quotes in one underlying were removed. */
public final class QuotesPurged extends Event {
    public int venue;
    public int identifier;
    public int underlying;
    public CancelReason reason = CancelReason.USER;

    public QuotesPurged() {
        super(EventType.QUOTES_PURGED);
    }

    @Override
    public void layout(Fields fields) {
        venue = fields.name("venue", venue, NameKind.VENUE);
        identifier = fields.name("identifier", identifier, NameKind.IDENTIFIER);
        underlying = fields.name("underlying", underlying, NameKind.CLASS);
        reason = fields.word("reason", reason, CancelReason.WORDS);
    }
}
