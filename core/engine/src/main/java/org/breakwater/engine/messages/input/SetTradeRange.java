package org.breakwater.engine.messages.input;

import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Ticks;

/** Operations set one category's trade range, for orders that come after (R2). Its name is the venue's. */
public final class SetTradeRange extends Definition {
    public Ticks category = Ticks.NON_PENNY;

    /** Absent for no range. */
    public long amount = Price.NONE;

    public SetTradeRange() {
        super(InputType.SET_TRADE_RANGE, NameKind.VENUE);
    }

    @Override
    void details(Fields fields) {
        category = fields.required().word("category", category, Ticks.WORDS);
        amount = fields.price("amount", amount);
    }
}
