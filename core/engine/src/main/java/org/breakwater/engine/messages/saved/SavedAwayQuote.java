package org.breakwater.engine.messages.saved;

import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Price;

/** What is left of an away market's quote. */
public final class SavedAwayQuote extends Saved {
    public int market;
    public int series;
    public long bid = Price.NONE;
    public int bidQty;
    public long ask = Price.NONE;
    public int askQty;

    public SavedAwayQuote() {
        super(SavedType.AWAY_QUOTE);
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
