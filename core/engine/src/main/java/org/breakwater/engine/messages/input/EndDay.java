package org.breakwater.engine.messages.input;

import org.breakwater.engine.messages.Fields;

/**
 * It is midnight in New York. Sessions end, and a venue that is always open expires what another would at its close.
 */
public final class EndDay extends Input {

    /** The date of the day that follows. */
    public String next = "";

    public EndDay() {
        super(InputType.END_DAY);
    }

    @Override
    public void layout(Fields fields) {
        next = fields.required().text("next", next);
    }
}
