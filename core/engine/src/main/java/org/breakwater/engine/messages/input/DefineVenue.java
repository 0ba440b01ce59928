package org.breakwater.engine.messages.input;

import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Rulebook;
import org.breakwater.engine.messages.Times;

/** An exchange that this engine hosts. */
public final class DefineVenue extends Definition {
    public Rulebook rulebook = Rulebook.ISE;
    public long flash = Times.NONE;

    /** The Acceptable Trade Range amount for each category; where absent there is no range. */
    public long nonPennyRange = Price.NONE;

    public long pennyRange = Price.NONE;
    public long allPennyRange = Price.NONE;

    public DefineVenue() {
        super(InputType.DEFINE_VENUE);
    }

    @Override
    void details(Fields fields) {
        rulebook = fields.required().word("rulebook", rulebook, Rulebook.WORDS);
        flash = fields.duration("flash", flash);
        nonPennyRange = fields.price("nonPennyRange", nonPennyRange);
        pennyRange = fields.price("pennyRange", pennyRange);
        allPennyRange = fields.price("allPennyRange", allPennyRange);
    }

    @Override
    public NameKind kind() {
        return NameKind.VENUE;
    }
}
