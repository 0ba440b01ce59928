package org.breakwater.engine.messages.input;

import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;

/** A class's Primary Market Maker on a venue. Its name is {@code CLASS/VENUE}. */
public final class DefinePrimary extends Definition {
    public String badge = "";

    public DefinePrimary() {
        super(InputType.DEFINE_PRIMARY, NameKind.PRIMARY_MARKET_MAKER);
    }

    @Override
    void details(Fields fields) {
        badge = fields.required().text("badge", badge);
    }
}
