package org.breakwater.engine.messages.input;

import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;

/** Staff lift an identifier's Kill Switch block, after a call (K8). */
public final class Reentry extends Input {
    public int venue;
    public int identifier;
    public String operator = "";
    public String caller = "";

    public Reentry() {
        super(InputType.REENTRY);
    }

    @Override
    public void layout(Fields fields) {
        venue = fields.required().name("venue", venue, NameKind.VENUE);
        identifier = fields.required().name("identifier", identifier, NameKind.IDENTIFIER);
        operator = fields.required().text("operator", operator);
        caller = fields.required().text("caller", caller);
    }
}
