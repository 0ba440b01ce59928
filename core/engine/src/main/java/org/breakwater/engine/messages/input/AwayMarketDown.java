package org.breakwater.engine.messages.input;

import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;

/** The link to an away market is lost, so its quotes are withdrawn. Pieces that are out there stay out. */
public final class AwayMarketDown extends Input {
    public int market;

    public AwayMarketDown() {
        super(InputType.AWAY_MARKET_DOWN);
    }

    @Override
    public void layout(Fields fields) {
        market = fields.required().name("market", market, NameKind.MARKET);
    }
}
