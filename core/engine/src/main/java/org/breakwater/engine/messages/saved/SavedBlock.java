package org.breakwater.engine.messages.saved;

import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;

/** A Kill Switch block. */
public final class SavedBlock extends Saved {
    public int identifier;
    public int venue;
    public boolean orders;
    public boolean quotes;

    public SavedBlock() {
        super(SavedType.BLOCK);
    }

    @Override
    public void layout(Fields fields) {
        identifier = fields.required().name("identifier", identifier, NameKind.IDENTIFIER);
        venue = fields.required().name("venue", venue, NameKind.VENUE);
        orders = fields.flag("orders", orders, false);
        quotes = fields.flag("quotes", quotes, false);
    }
}
