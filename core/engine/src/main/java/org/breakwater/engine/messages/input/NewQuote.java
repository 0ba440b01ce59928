package org.breakwater.engine.messages.input;

import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Price;

/** A badge's two-sided quote in a series, which replaces its last. A side with no size is withdrawn. */
public final class NewQuote extends PortInput {
    public int identifier;
    public int series;
    public long bid = Price.NONE;
    public int bidQty;
    public long ask = Price.NONE;
    public int askQty;

    public NewQuote() {
        super(InputType.QUOTE);
    }

    @Override
    public void layout(Fields fields) {
        super.layout(fields);
        identifier = fields.name("identifier", identifier, NameKind.IDENTIFIER);
        series = fields.required().name("series", series, NameKind.SERIES);
        bid = fields.price("bid", bid);
        bidQty = fields.count("bidQty", bidQty);
        ask = fields.price("ask", ask);
        askQty = fields.count("askQty", askQty);
    }
}
