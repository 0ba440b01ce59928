package org.breakwater.engine.messages.input;

import org.breakwater.engine.messages.Fields;

/** A day's last input. The state after it is the next day's opening snapshot. */
public final class Roll extends Input {

    /** The date that names that day's folder. */
    public String next = "";

    public Roll() {
        super(InputType.ROLL);
    }

    @Override
    public void layout(Fields fields) {
        next = fields.required().text("next", next);
    }
}
