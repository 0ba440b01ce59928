package org.breakwater.engine.messages.saved;

import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.Times;

/** The last number that each of the exchange's counters gave out. */
public final class SavedNumbers extends Saved {
    public long order;
    public long priority;
    public long trade;
    public int auction;
    public int route;
    /** How many trade numbers all restores have skipped, and the stamp of the last restore. */
    public long skipped;

    public long restored = Times.NONE;

    public SavedNumbers() {
        super(SavedType.NUMBERS);
    }

    @Override
    public void layout(Fields fields) {
        order = fields.number("order", order);
        priority = fields.number("priority", priority);
        trade = fields.number("trade", trade);
        auction = fields.count("auction", auction);
        route = fields.count("route", route);
        skipped = fields.number("skipped", skipped);
        restored = fields.time("restored", restored);
    }
}
