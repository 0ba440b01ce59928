package org.breakwater.engine.messages.input;

import org.breakwater.engine.messages.Fields;

/** The exchange process has started. Every session that was live is lost. */
public final class Restart extends Input {

    /** The version of the rules that applies from here on. */
    public int rules;

    public Restart() {
        super(InputType.RESTART);
    }

    @Override
    public void layout(Fields fields) {
        rules = fields.count("rules", rules);
    }
}
