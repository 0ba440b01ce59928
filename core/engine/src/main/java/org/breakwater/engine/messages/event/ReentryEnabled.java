package org.breakwater.engine.messages.event;

import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;

/** An identifier may trade on a venue again. */
public final class ReentryEnabled extends Event {
    public int venue;
    public int identifier;
    public String operator = "";
    public String caller = "";

    public ReentryEnabled() {
        super(EventType.REENTRY_ENABLED);
    }

    @Override
    public void layout(Fields fields) {
        venue = fields.name("venue", venue, NameKind.VENUE);
        identifier = fields.name("identifier", identifier, NameKind.IDENTIFIER);
        operator = fields.text("operator", operator);
        caller = fields.text("caller", caller);
    }
}
