package org.breakwater.engine.messages.saved;

import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.Times;

/** A quote's execution that its limits still have in their window. */
public final class SavedExecution extends Saved {
    public int venue;
    public int identifier;
    public int series;
    public long time = Times.NONE;
    public Side side = Side.BUY;
    public int qty;

    /** The size that the quote's side had before it. */
    public int available;

    public SavedExecution() {
        super(SavedType.EXECUTION);
    }

    @Override
    public void layout(Fields fields) {
        venue = fields.required().name("venue", venue, NameKind.VENUE);
        identifier = fields.required().name("identifier", identifier, NameKind.IDENTIFIER);
        series = fields.required().name("series", series, NameKind.SERIES);
        time = fields.required().time("time", time);
        side = fields.required().word("side", side, Side.WORDS);
        qty = fields.required().count("qty", qty);
        available = fields.required().count("available", available);
    }
}
