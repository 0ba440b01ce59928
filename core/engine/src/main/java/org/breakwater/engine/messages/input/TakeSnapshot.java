package org.breakwater.engine.messages.input;

import org.breakwater.engine.messages.Fields;

/** An operator asks for a snapshot. It changes nothing in the engine. */
public final class TakeSnapshot extends Input {
    public String operator = "";

    public TakeSnapshot() {
        super(InputType.SNAPSHOT);
    }

    @Override
    public void layout(Fields fields) {
        operator = fields.required().text("operator", operator);
    }
}
