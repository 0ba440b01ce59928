package org.breakwater.engine.messages.saved;

import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;

/** A class that is halted, or whose underlying is in a limit state. */
public final class SavedHalt extends Saved {
    public int venue;
    public int underlying;
    public boolean limitState;

    public SavedHalt() {
        super(SavedType.HALT);
    }

    @Override
    public void layout(Fields fields) {
        venue = fields.required().name("venue", venue, NameKind.VENUE);
        underlying = fields.required().name("underlying", underlying, NameKind.CLASS);
        limitState = fields.flag("limitState", limitState, false);
    }
}
