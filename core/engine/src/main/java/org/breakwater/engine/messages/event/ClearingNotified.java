package org.breakwater.engine.messages.event;

import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;

/** A clearing member is told of a re-entry, as it asked to be. */
public final class ClearingNotified extends Event {
    public int clearing;
    public int identifier;

    public ClearingNotified() {
        super(EventType.CLEARING_NOTIFIED);
    }

    @Override
    public void layout(Fields fields) {
        clearing = fields.name("clearing", clearing, NameKind.CLEARING_MEMBER);
        identifier = fields.name("identifier", identifier, NameKind.IDENTIFIER);
    }
}
