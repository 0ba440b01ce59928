package org.breakwater.engine.messages.input;

import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Ticks;

/** The options on one underlying, listed on every venue. */
public final class DefineClass extends Definition {
    public Ticks ticks = Ticks.NON_PENNY;

    /** Price Level Protection: how many prices a complex order may trade at on one leg. 5 if absent. */
    public int priceLevels;

    /** The most legs that a complex order may have and still trade with the single-leg books. 4 if absent. */
    public int leggingLegs;

    public DefineClass() {
        super(InputType.DEFINE_CLASS, NameKind.CLASS);
    }

    @Override
    void details(Fields fields) {
        ticks = fields.required().word("ticks", ticks, Ticks.WORDS);
        priceLevels = fields.count("priceLevels", priceLevels);
        leggingLegs = fields.count("leggingLegs", leggingLegs);
    }
}
