package org.breakwater.engine.messages.input;

import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Ticks;

/** The options on one underlying, listed on every venue. */
public final class DefineClass extends Definition {
    public Ticks ticks = Ticks.NON_PENNY;

    public DefineClass() {
        super(InputType.DEFINE_CLASS);
    }

    @Override
    void details(Fields fields) {
        ticks = fields.required().word("ticks", ticks, Ticks.WORDS);
    }

    @Override
    public NameKind kind() {
        return NameKind.CLASS;
    }
}
