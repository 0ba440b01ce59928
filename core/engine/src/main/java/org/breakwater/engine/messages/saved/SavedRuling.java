package org.breakwater.engine.messages.saved;

import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.Price;

/** How one of today's trades stands after its rulings. */
public final class SavedRuling extends Saved {
    public long trade;

    /** Absent once it is busted. */
    public long price = Price.NONE;

    /** The number of its latest adjustment, if it has had one. */
    public int adjustment;

    public SavedRuling() {
        super(SavedType.RULING);
    }

    @Override
    public void layout(Fields fields) {
        trade = fields.required().number("trade", trade);
        price = fields.price("price", price);
        adjustment = fields.count("adjustment", adjustment);
    }
}
