package org.breakwater.engine.messages.input;

import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Price;

/** Another exchange's best bid and offer in a series, in place of its last. A side with no size is absent. */
public final class AwayQuote extends Input {
    public int market;
    public int series;
    public long bid = Price.NONE;
    public int bidQty;
    public long ask = Price.NONE;
    public int askQty;

    public AwayQuote() {
        super(InputType.AWAY_QUOTE);
    }

    @Override
    public void layout(Fields fields) {
        market = fields.required().name("market", market, NameKind.MARKET);
        series = fields.required().name("series", series, NameKind.SERIES);
        bid = fields.price("bid", bid);
        bidQty = fields.count("bidQty", bidQty);
        ask = fields.price("ask", ask);
        askQty = fields.count("askQty", askQty);
    }
}
