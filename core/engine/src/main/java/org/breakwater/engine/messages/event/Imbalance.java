package org.breakwater.engine.messages.event;

import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.jspecify.annotations.Nullable;

/** How a series would open now: what pairs off at a price, and what is left over. */
public final class Imbalance extends Event {
    public int venue;
    public int series;
    public long price = Price.NONE;
    public long paired;
    public @Nullable Side side;
    public long qty;

    public Imbalance() {
        super(EventType.IMBALANCE);
    }

    @Override
    public void layout(Fields fields) {
        venue = fields.name("venue", venue, NameKind.VENUE);
        series = fields.name("series", series, NameKind.SERIES);
        price = fields.price("price", price);
        paired = fields.number("paired", paired);
        side = fields.optionalWord("side", side, Side.WORDS);
        qty = fields.number("qty", qty);
    }
}
