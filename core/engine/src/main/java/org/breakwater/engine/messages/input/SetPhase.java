package org.breakwater.engine.messages.input;

import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Phase;

/** Operations move a venue to another phase, until its schedule next moves it. */
public final class SetPhase extends Input {
    public int venue;
    public Phase phase = Phase.TRADING;
    public String operator = "";

    public SetPhase() {
        super(InputType.SET_PHASE);
    }

    @Override
    public void layout(Fields fields) {
        venue = fields.required().name("venue", venue, NameKind.VENUE);
        phase = fields.required().word("phase", phase, Phase.WORDS);
        operator = fields.required().text("operator", operator);
    }
}
